import { compileTable } from "../compile/table.js";
import { createEngine } from "../engine/engine.js";
import { LAYOUT_VERSION } from "../engine/layout.js";
import { quote } from "../error.js";
import type { Table } from "../match/table.js";
import { routerOf } from "../router.js";
import type { Router } from "../router-type.js";
import { type Expansion, sealRoute } from "../routes/expand.js";
import { checkFields, FUNCTION } from "../routes/fields.js";
import type { Attrs, Route } from "../routes/route.js";
import { type Contents, refuseImage, unpack } from "./container.js";
import type { RouteRecord, Summary } from "./records.js";

export interface LoadOptions {
  /** Called once for each route, when it is first needed. `undefined` keeps the stored data. */
  readonly data?: ((route: Route) => unknown) | undefined;
}

function viewOf(bytes: ArrayBufferView | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(bytes))
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (typeof bytes?.byteLength === "number") return new Uint8Array(bytes);
  return refuseImage(`is ${quote(bytes)}, not bytes`, "Read the file without an encoding");
}

/** Decodes each route when it is first needed, so that loading takes no time for each. */
function createReader(
  { record }: Contents,
  count: number,
  { data }: LoadOptions,
): Pick<Table, "route" | "expansion"> {
  const routes: Route[] = new Array(count);
  const declarations: number[] = new Array(count);
  const shared = new Map<number, unknown>([[0, undefined]]);
  let complete: Expansion | undefined;

  function valueAt(index: number): unknown {
    if (!shared.has(index)) shared.set(index, record(index));
    return shared.get(index);
  }

  function decodeRoute(index: number): Route {
    const [method, path, origin, name, host, branch, declaration, attrs, pipelines, stored] =
      record(1 + index) as RouteRecord;
    declarations[index] = declaration;
    const route = sealRoute({
      method,
      path,
      origin: origin ?? path,
      name: name ?? undefined,
      host: host ?? undefined,
      data: valueAt(stored),
      attrs: Object.freeze(valueAt(attrs) as Attrs),
      pipelines: Object.freeze(valueAt(pipelines) as string[]),
      branch: branch ?? undefined,
    });
    const supplied = data?.(route);
    return supplied === undefined ? route : sealRoute({ ...route, data: supplied });
  }

  function route(index: number): Route {
    routes[index] ??= decodeRoute(index);
    return routes[index];
  }

  function expansion(): Expansion {
    complete ??= {
      routes: Object.freeze(Array.from(routes, (_, index) => route(index))),
      declarations,
    };
    return complete;
  }

  return { route, expansion };
}

/** Opens what `saveRouter` gave. For typed links, name the saved router's type: `loadRouter<typeof router>`. */
export function loadRouter<Loaded extends Router = Router>(
  bytes: ArrayBufferView | ArrayBuffer,
  options: LoadOptions = {},
): Loaded {
  checkFields(options, { data: FUNCTION }, "bad-option", "The options argument");
  const contents = unpack(viewOf(bytes));
  const { settings, rareMethods, routes } = contents.record(0) as Summary;
  const reader = createReader(contents, routes, options);
  const table =
    contents.layout === LAYOUT_VERSION
      ? { settings, rareMethods, engine: createEngine(contents.trie), ...reader }
      : compileTable(reader.expansion(), settings);
  return routerOf(table) as Loaded;
}
