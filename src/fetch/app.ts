// What an app tells the type checker about itself.

import type { UntypedLinks } from "../links/links.js";
import type { Router } from "../router-type.js";
import type { Attrs } from "../routes/route.js";

/** Each key is optional. */
export interface AppTypes {
  /** The handler's arguments after the request, such as `[Env, ExecutionContext]`. */
  platform?: readonly unknown[];
  state?: object;
  attrs?: object;
  /** `typeof router`, for checked links in middleware and `notFound`. */
  router?: Router;
}

export type NoTypes = Record<never, never>;

/** Unlike an interface, the copy fits a `Record`, so middleware that names no app fits every app. */
type Copy<Fields> = { [Key in keyof Fields]: Fields[Key] };

export type PlatformOf<App> = App extends { platform: infer Given extends readonly unknown[] }
  ? Readonly<Given>
  : readonly unknown[];

export type StateOf<App> = App extends { state: infer Given }
  ? Copy<Given>
  : Record<string, unknown>;

export type AttrsOf<App> = App extends { attrs: infer Given } ? Readonly<Copy<Given>> : Attrs;

export type RouterOf<App> = App extends { router: infer Given extends Router } ? Given : Router;

export type LinksOf<App> = App extends { router: infer Given extends Router }
  ? Given
  : UntypedLinks;
