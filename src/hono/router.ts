// The matcher behind Hono's router interface.

import { METHOD_NAME_ALL, type ParamIndexMap, type Result, type Router } from "hono/router";
import { serializeTrie } from "../compile/serialize.js";
import { buildTrie } from "../compile/trie.js";
import { createEngine, type Engine, leafCount, readLeaf } from "../engine/engine.js";
import {
  ANY_METHOD,
  CAPTURES,
  COLLECT,
  COMMON_METHODS,
  KEEP_TRAILING_SLASH,
  PARAM,
  SPAN,
  VERBATIM,
} from "../engine/layout.js";
import { readSpan, readWildcard } from "../engine/record.js";
import { type Form, parseHonoPath } from "./pattern.js";

const FLAGS = VERBATIM | KEEP_TRAILING_SLASH;

interface Registration<T> {
  readonly order: number;
  readonly handler: T;
  readonly names: readonly string[];
  /** What a result lists for it, by where its values start in the result's stash. */
  readonly pairs: [T, ParamIndexMap][];
}

/** The registrations of one method and shape. They share a leaf, however many they are. */
interface Group<T> {
  readonly form: Form;
  readonly method: number;
  /** How many of its values are single segments. One more, if it has it, is the rest of the path. */
  readonly singles: number;
  readonly registrations: Registration<T>[];
}

function pairOf<T>({ handler, names }: Registration<T>, start: number): [T, ParamIndexMap] {
  const places: ParamIndexMap = Object.create(null);
  for (const [index, name] of names.entries()) if (name) places[name] ??= start + index;
  return [handler, places];
}

/** A router for `new Hono({ router })` that answers as Hono's TrieRouter does. */
export class WaytrieRouter<T> implements Router<T> {
  name = "WaytrieRouter";
  #groups = new Map<string, Group<T>>();
  /** None has a common method's number, because Hono's routers never give GET's routes for HEAD. */
  #methods = new Map<string, number>([[METHOD_NAME_ALL, ANY_METHOD]]);
  #added = 0;
  #engine: Engine | undefined;
  #leaves: Group<T>[] = [];
  /** The order of each pair in the result that is being made. */
  #orders: number[] = [];

  add(methodName: string, path: string, handler: T): void {
    const forms = parseHonoPath(path);
    const method = this.#methods.get(methodName) ?? COMMON_METHODS + this.#methods.size;
    this.#methods.set(methodName, method);
    for (const form of forms) {
      const key = `${method} ${form.shape}`;
      const singles = form.segments.filter(({ kind }) => kind === PARAM).length;
      const group = this.#groups.get(key) ?? { form, method, singles, registrations: [] };
      this.#groups.set(key, group);
      group.registrations.push({ order: this.#added++, handler, names: form.names, pairs: [] });
    }
    this.#engine = undefined;
  }

  match(method: string, given: string): Result<T> {
    const engine = this.#engine ?? this.#compile();
    const path = given[0] === "/" || given === "" ? given : `/${given}`;
    const request = (this.#methods.get(method) ?? ANY_METHOD) + COLLECT;
    const pairs: [T, ParamIndexMap][] = [];
    const stash: string[] = [];
    for (let leaf = engine.find(request, path); leaf >= 0; leaf = engine.next()) {
      const { form, singles, registrations } = this.#leaves[leaf];
      const start = stash.length;
      for (let index = 0; index < singles; index++)
        stash.push(readSpan(engine, CAPTURES + index * SPAN, path));
      if (form.names.length > singles) {
        stash.push(
          path === "/" ? "" : readWildcard(engine, CAPTURES + singles * SPAN, path).join("/"),
        );
      }
      for (const registration of registrations) this.#insertInOrder(pairs, registration, start);
    }
    return [pairs, stash];
  }

  #insertInOrder(pairs: [T, ParamIndexMap][], registration: Registration<T>, start: number): void {
    const orders = this.#orders;
    let place = pairs.length;
    for (; place > 0 && orders[place - 1] > registration.order; place--) {
      pairs[place] = pairs[place - 1];
      orders[place] = orders[place - 1];
    }
    registration.pairs[start] ??= pairOf(registration, start);
    pairs[place] = registration.pairs[start];
    orders[place] = registration.order;
  }

  #compile(): Engine {
    const groups = [...this.#groups.values()];
    const entries = groups.map(({ form: { segments, shape }, method }) => ({
      pattern: { host: undefined, segments, optionals: 0 },
      method,
      path: shape,
    }));
    const engine = createEngine(serializeTrie(buildTrie(entries, FLAGS), FLAGS));
    this.#leaves = Array.from(
      { length: leafCount(engine) },
      (_, leaf) => groups[readLeaf(engine, leaf).route],
    );
    this.#engine = engine;
    return engine;
  }
}
