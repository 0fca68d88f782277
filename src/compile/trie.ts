// Builds the trie of a table's patterns, as objects.

import { CLAIMED_PATHS, FOLD_CASE, LITERAL, PARAM, PATHS, WILDCARD } from "../engine/layout.js";
import { checkLimit } from "../limits.js";
import { type Pattern, segmentsWithout } from "../pattern/parse.js";
import type { Segment } from "../pattern/segment.js";
import { spellingsOf } from "./spelling.js";

/** What the trie needs to know of a route. Its number is its place in the list. */
export interface Entry {
  readonly pattern: Pattern;
  readonly method: number;
  /** The pattern's text, for errors. */
  readonly path: string;
  /** It has a branch but no host, so it is not served on a claimed host. */
  readonly yields?: boolean;
  /** Its host belongs to its branch. */
  readonly claims?: boolean;
}

export interface Leaf {
  readonly route: number;
  readonly omitted: number;
  readonly method: number;
  readonly captures: number;
  /** Its route may fit one URL in several ways. */
  readonly ambiguous: boolean;
}

export interface Edge {
  /** Only `CLAIMED_PATHS` ever replaces a kind. */
  kind: number;
  readonly segment: Segment | undefined;
  /** How many segments follow a wildcard. */
  readonly after: number;
  /** Edges sort by this text, the most specific first. Equal texts tie. */
  readonly priority: string;
  readonly child: Node;
  /** The first pattern that took this edge, for errors. */
  readonly path: string;
}

export interface Node {
  /** By every spelling, so several keys may lead to one child. */
  literals: Map<string, Node> | undefined;
  /** By shape. */
  edges: Map<string, Edge> | undefined;
  leaves: Leaf[] | undefined;
}

export interface Roots {
  readonly hostless: Node;
  readonly hosts: Node | undefined;
  readonly unbranched: Node | undefined;
}

/** Called for two routes of one method, host and shape. It throws unless they may coexist. */
export type OnClash = (first: number, second: number) => void;

function priorityOf({ kind, parts, params }: Segment, after: number): string {
  const text = parts.filter((part) => typeof part === "string").join("");
  const specificity = kind === PARAM ? +!!params[0].expression : [...text.normalize()].length;
  return String.fromCharCode(kind, 0xffff - specificity, 0xffff - after);
}

export function buildTrie(entries: readonly Entry[], flags: number, onClash?: OnClash): Roots {
  /** A literal's spellings, or as the only item any other segment's shape. */
  const knownKeys = new Map<Segment, string[]>();
  let nodes = 0;

  function createNode(): Node {
    checkLimit("trie nodes", ++nodes);
    return { literals: undefined, edges: undefined, leaves: undefined };
  }

  function keysOf(segment: Segment): string[] {
    const { kind, parts, alias } = segment;
    if (kind === LITERAL) {
      return [
        ...spellingsOf(parts[0] as string, flags),
        ...(alias ? spellingsOf(alias, FOLD_CASE) : []),
      ];
    }
    const shape = parts.map((part) =>
      typeof part === "string" ? spellingsOf(part, flags)[0] : [part.constraint],
    );
    return [kind + JSON.stringify(shape)];
  }

  function edgeOf(
    node: Node,
    key: string,
    segment: Segment | undefined,
    after: number,
    path: string,
  ): Edge {
    node.edges ??= new Map();
    let edge = node.edges.get(key);
    if (!edge) {
      // The end of a host beats a wildcard, as the end of a path does.
      const priority = segment ? priorityOf(segment, after) : "\0\0\0";
      edge = { kind: segment?.kind ?? PATHS, segment, after, priority, child: createNode(), path };
      node.edges.set(key, edge);
    }
    return edge;
  }

  function descend(root: Node, segments: readonly Segment[], path: string): Node {
    let node = root;
    for (let index = 0; index < segments.length; index++) {
      const segment = segments[index];
      let keys = knownKeys.get(segment);
      if (!keys) {
        keys = keysOf(segment);
        knownKeys.set(segment, keys);
      }
      if (segment.kind === LITERAL) {
        node.literals ??= new Map();
        const child = node.literals.get(keys[0]) ?? createNode();
        for (const key of keys) if (!node.literals.has(key)) node.literals.set(key, child);
        node = child;
      } else {
        const after = segment.kind > PARAM ? segments.length - index - 1 : 0;
        node = edgeOf(node, after ? keys[0] + after : keys[0], segment, after, path).child;
      }
    }
    return node;
  }

  function insert(root: Node, route: number): void {
    const { pattern, method, path } = entries[route];
    const { optionals, host } = pattern;
    const ambiguous =
      optionals > 1 || (optionals > 0 && pattern.segments.some(({ kind }) => kind === WILDCARD));
    const captures = countParams(pattern.segments) + countParams(host?.labels ?? []);
    for (let omitted = 0; omitted < 1 << optionals; omitted++) {
      const node = descend(root, segmentsWithout(pattern, omitted), path);
      // "/:year?/:month?" with one segment: the choice that fills the earlier one is here already.
      if (node.leaves?.at(-1)?.route === route) continue;
      const rival = node.leaves?.findLast((leaf) => leaf.method === method);
      if (rival) onClash?.(rival.route, route);
      const leaf = { route, omitted, method, captures, ambiguous };
      if (node.leaves) node.leaves.push(leaf);
      else node.leaves = [leaf];
    }
  }

  checkLimit(
    "routes after expansion",
    entries.reduce((sum, { pattern }) => sum + (1 << pattern.optionals), 0),
  );
  const hostless = createNode();
  const unbranched = entries.some((entry) => entry.claims) ? createNode() : undefined;
  let hosts: Node | undefined;
  entries.forEach(({ pattern, path, yields, claims }, route) => {
    if (pattern.host) {
      hosts ??= createNode();
      const edge = edgeOf(descend(hosts, pattern.host.labels, path), "", undefined, 0, path);
      if (claims) edge.kind = CLAIMED_PATHS;
      insert(edge.child, route);
    } else {
      insert(hostless, route);
      if (unbranched && !yields) insert(unbranched, route);
    }
  });
  return { hostless, hosts, unbranched };
}

function countParams(segments: readonly Segment[]): number {
  let count = 0;
  for (const segment of segments) count += segment.params.length;
  return count;
}
