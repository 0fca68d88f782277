import { compileTable } from "../compile/table.js";
import { createEngine } from "../engine/engine.js";
import { LAYOUT_VERSION } from "../engine/layout.js";
import { quote } from "../error.js";
import { routerOf } from "../router.js";
import type { Router } from "../router-type.js";
import { checkFields, FUNCTION } from "../routes/fields.js";
import type { Route } from "../routes/route.js";
import { refuseImage, unpack } from "./container.js";
import { createReader } from "./reader.js";
import type { Summary } from "./records.js";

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

/** Opens what `saveRouter` gave. For typed links, name the saved router's type: `loadRouter<typeof router>`. */
export function loadRouter<Loaded extends Router = Router>(
  bytes: ArrayBufferView | ArrayBuffer,
  options: LoadOptions = {},
): Loaded {
  checkFields(options, { data: FUNCTION }, "bad-option", "The options argument");
  const contents = unpack(viewOf(bytes));
  const summary = contents.record(0) as Summary;
  const { settings, rareMethods } = summary;
  const reader = createReader(contents, summary, options.data);
  const table =
    contents.layout === LAYOUT_VERSION
      ? { settings, rareMethods, engine: createEngine(contents.trie), ...reader }
      : compileTable(reader.expansion(), settings);
  return routerOf(table) as Loaded;
}
