// Flattens definitions in the type system, by the same rules as scope.ts.

import type { Definition, Scope } from "./route.js";

/** What the type checker knows of a route. */
export interface RouteType {
  name: string | undefined;
  origin: string;
  host: string | undefined;
  data: unknown;
}

export type JoinPaths<Prefix extends string, Path> = Path extends "/" | undefined
  ? Prefix extends ""
    ? "/"
    : Prefix
  : string extends Path | Prefix
    ? string
    : `${Prefix extends `${infer Trimmed}/` ? Trimmed : Prefix}${Path & string}`;

type JoinNames<Outer, Inner> = Inner extends string
  ? Outer extends string
    ? `${Outer}.${Inner}`
    : Inner
  : undefined;

/** The definition's own value for the key, or else the inherited one. */
type Own<Declared, Key extends string, Inherited = undefined> = Key extends keyof Declared
  ? Exclude<Declared[Key], undefined> | (undefined extends Declared[Key] ? Inherited : never)
  : Inherited;

type ScopeName<Outer, Inner> = Inner extends string ? JoinNames<Outer, Inner> : Outer;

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
  ? Definition extends Declared["routes"][number]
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
