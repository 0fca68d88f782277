// Decodes the records of format 1, which are all JSON: a summary, the routes, and the values that they share.

import type { Attrs } from "../routes/route.js";
import type { Contents } from "./container.js";
import { createValueReader, type Stored, type Summary } from "./records.js";

/** `attrs`, `pipelines` and `data` are the numbers of records, and 0 for data that is not stored. */
type Record1 = [
  method: string,
  path: string,
  /** `null` if it is the same as the path. */
  origin: string | null,
  name: string | null,
  host: string | null,
  branch: string | null,
  declaration: number,
  attrs: number,
  pipelines: number,
  data: number,
];

export function readFormat1({ record }: Contents): Stored {
  const valueAt = createValueReader(record);
  const summary = valueAt<Summary>(0);
  const all = Array.from({ length: summary.routes }, (_, index) => index);

  const route: Stored["route"] = (index) => {
    const [method, path, origin, name, host, branch, , attrs, pipelines, data] = valueAt<Record1>(
      1 + index,
    );
    return Object.freeze({
      method,
      path,
      origin: origin ?? path,
      name: name ?? undefined,
      host: host ?? undefined,
      data: data ? valueAt(data) : undefined,
      attrs: Object.freeze(valueAt<Attrs>(attrs)),
      pipelines: Object.freeze(valueAt<string[]>(pipelines)),
      branch: branch ?? undefined,
    });
  };
  return {
    summary: { ...summary, pipelineUsers: all },
    route,
    declaration: (index) => valueAt<Record1>(1 + index)[6],
    names: () => [...new Set(all.map((index) => route(index).name))],
  };
}
