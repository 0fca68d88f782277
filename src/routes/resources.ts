// The seven actions of a REST resource, on Phoenix's paths.

import { RouteError } from "../error.js";
import {
  ANY,
  BOOLEAN,
  checkFields,
  type Field,
  type Fields,
  LIST,
  RECORD,
  TEXT,
  TEXTS,
} from "./fields.js";
import type { JoinPaths } from "./infer.js";
import type { Definition, Scope } from "./route.js";
import { joinPaths } from "./scope.js";

/** Each action's method, whether it is on one member, and what follows in its path. */
const ACTIONS = {
  index: ["GET", false, "/"],
  new: ["GET", false, "/new"],
  create: ["POST", false, "/"],
  show: ["GET", true, "/"],
  edit: ["GET", true, "/edit"],
  update: [["PATCH", "PUT"], true, "/"],
  delete: ["DELETE", true, "/"],
} as const;

type Action = keyof typeof ACTIONS;

export interface ResourceOptions extends Pick<Scope, "pipelines" | "attrs" | "host"> {
  readonly name: string;
  readonly only?: readonly Action[];
  readonly except?: readonly Action[];
  /** The member's param, which may have a constraint. @default "id" */
  readonly param?: string;
  /** There is only one, so there is no `index` and no param. */
  readonly singleton?: boolean;
  readonly data?: { readonly [Each in Action]?: unknown };
  /** Nested under a member: for the name "user", under "/:userId". */
  readonly routes?: readonly Definition[];
}

type Option<Options, Key extends string, Default> =
  Options extends Record<Key, infer Given> ? Given : Default;
type Item<List> = List extends readonly (infer Each)[] ? Each : never;
type Camel<Text> = Text extends `${infer Head}-${infer Rest}`
  ? Camel<`${Head}${Capitalize<Rest>}`>
  : Text extends `${infer Head}.${infer Rest}`
    ? Camel<`${Head}${Capitalize<Rest>}`>
    : Text & string;
type ParamName<Options> = Option<Options, "param", "id"> & string;
type MemberPath<Options, Param extends string> = Options extends { singleton: true }
  ? "/"
  : `/:${Param}`;

type Actions<Options> = Exclude<
  Item<Option<Options, "only", Action[]>>,
  Item<Option<Options, "except", []>> | (Options extends { singleton: true } ? "index" : never)
>;

type ActionRoute<Options, Each> = Each extends Action
  ? {
      readonly method: (typeof ACTIONS)[Each][0];
      readonly name: Each;
      readonly path: JoinPaths<
        (typeof ACTIONS)[Each][1] extends true ? MemberPath<Options, ParamName<Options>> : "",
        (typeof ACTIONS)[Each][2]
      >;
      readonly data: Option<Option<Options, "data", unknown>, Each, undefined>;
    }
  : never;

type NestedScope<Options extends ResourceOptions> = Options extends { routes: infer Routes }
  ? {
      readonly path: MemberPath<
        Options,
        `${Camel<Options["name"]>}${Capitalize<ParamName<Options>>}`
      >;
      readonly routes: Routes;
    }
  : never;

export interface Resource<Path extends string, Options extends ResourceOptions> {
  readonly path: Path;
  readonly name: Options["name"];
  readonly host: Option<Options, "host", undefined>;
  readonly routes: readonly (ActionRoute<Options, Actions<Options>> | NestedScope<Options>)[];
}

type NoOtherKeys<Options> = Record<
  Exclude<keyof Options, keyof ResourceOptions>,
  { "A resource has no such option": never }
>;

function checkOptions(path: string, options: ResourceOptions): void {
  const names = Object.keys(ACTIONS);
  const actions: Field = [
    `a list of actions: ${names.join(", ")}`,
    (value) => Array.isArray(value) && value.every((each) => names.includes(each)),
  ];
  const fields: Fields = {
    name: TEXT,
    only: actions,
    except: actions,
    param: TEXT,
    singleton: BOOLEAN,
    data: RECORD,
    routes: LIST,
    pipelines: TEXTS,
    attrs: RECORD,
    host: TEXT,
  };
  checkFields(options, fields, "bad-definition", "the resource", path);
  checkFields(
    options.data ?? {},
    Object.fromEntries(names.map((name) => [name, ANY])),
    "bad-definition",
    "the resource's data",
    path,
  );
  if (!options.name)
    throw new RouteError(
      "bad-definition",
      'the resource has no name. Add one, as in { name: "user" }.',
      path,
    );
  if (options.singleton && options.only?.includes("index")) {
    throw new RouteError("bad-definition", 'a singleton has no "index". Use "show".', path);
  }
  if (options.routes && !options.singleton && !/^[A-Za-z_][\w.-]*$/.test(options.name)) {
    throw new RouteError(
      "bad-definition",
      'the name cannot start a param for the nested routes. Keep to ASCII letters, digits, "_", "-" and ".".',
      path,
    );
  }
}

/** A scope with the routes `index`, `new`, `create`, `show`, `edit`, `update` and `delete`. */
export function resources<const Path extends string, const Options extends ResourceOptions>(
  path: Path,
  options: Options & NoInfer<NoOtherKeys<Options>>,
): Resource<Path, Options>;
export function resources(path: string, options: ResourceOptions): unknown {
  checkOptions(path, options);
  const { only, except, param = "id", singleton, data, ...scope } = options;
  const memberPath = (param: string): string => (singleton ? "/" : `/:${param}`);

  const routes: Definition[] = [];
  for (const action of Object.keys(ACTIONS) as Action[]) {
    if (
      (only && !only.includes(action)) ||
      except?.includes(action) ||
      (singleton && action === "index")
    )
      continue;
    const [method, onMember, rest] = ACTIONS[action];
    routes.push({
      method,
      path: joinPaths(onMember ? memberPath(param) : "", rest),
      name: action,
      data: data?.[action],
    });
  }
  if (options.routes) {
    const owner = scope.name.replace(/[.-]+(.?)/g, (_, letter: string) => letter.toUpperCase());
    routes.push({
      path: memberPath(owner + param[0].toUpperCase() + param.slice(1)),
      routes: options.routes,
    });
  }
  return { ...scope, path, routes } satisfies Scope;
}
