// Flattens definitions in the type system, by the same rules as scope.ts. Without `strict`,
// `undefined` extends every type, so each test asks first whether a type extends `undefined`.

import type { Definition, Scope } from "./route.js";

/** What the type checker knows of a route. */
export interface RouteType {
  name: string | undefined;
  origin: string;
  host: string | undefined;
  data: unknown;
}

/**
 * The pattern that a route's params are read from. A module of routes gives each a `shape`, a pattern of
 * just its params: many routes share one, and no constraint in it can be too long for the type checker.
 */
export type ShapeOf<Each extends RouteType> = Each extends { shape: infer Shape extends string }
  ? Shape
  : Each["origin"];

export type JoinPaths<Prefix extends string, Path> = Path extends "/" | undefined
  ? Prefix extends ""
    ? "/"
    : Prefix
  : string extends Path | Prefix
    ? string
    : `${Prefix extends `${infer Trimmed}/` ? Trimmed : Prefix}${Path & string}`;

type JoinNames<Outer, Inner> = Inner extends undefined
  ? undefined
  : Outer extends undefined
    ? Inner
    : `${Outer & string}.${Inner & string}`;

type OrElse<Value, Otherwise> = Value extends undefined ? Otherwise : Value;

/** The definition's own value for the key, or else the inherited one. */
type Own<Declared, Key extends string, Inherited = undefined> = Key extends keyof Declared
  ? OrElse<Declared[Key], Inherited>
  : Inherited;

type ScopeName<Outer, Inner> = Inner extends undefined ? Outer : JoinNames<Outer, Inner>;

/** A union with a `RouteType` for each route. It recurses into scopes but never along a list. */
export type RoutesOf<
  Declared,
  Path extends string = "",
  Name = undefined,
  Host = undefined,
  Data = undefined,
> = Declared extends {
  readonly routes: readonly unknown[];
}
  ? Scope extends Declared
    ? RouteType
    : RoutesOf<
        Declared["routes"][number],
        JoinPaths<Path, Own<Declared, "path">>,
        ScopeName<Name, Own<Declared, "name">>,
        Own<Declared, "host", Host>,
        Own<Declared, "data", Data>
      >
  : {
      name: JoinNames<Name, Own<Declared, "name">>;
      origin: JoinPaths<Path, Own<Declared, "path">>;
      host: Own<Declared, "host", Host> & RouteType["host"];
      data: Own<Declared, "data", Data>;
    };

type UnknownKeys<Declared> = Declared extends unknown
  ?
      | Exclude<keyof Declared, keyof Scope>
      | (Declared extends { readonly routes: readonly (infer Inner)[] }
          ? Definition extends Inner
            ? never
            : UnknownKeys<Inner>
          : never)
  : never;

/** Inference turns off the check for misspelt keys. This puts it back. */
export type KeyCheck<Declared> = [UnknownKeys<Declared>] extends [never]
  ? unknown
  : { "A definition has an unknown key": UnknownKeys<Declared> };
