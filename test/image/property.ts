import assert from "node:assert/strict";
import fc from "fast-check";
import { RouteError } from "waytrie";
import { loadMatcher, loadRouter, saveRouter } from "waytrie/image";
import { method, requestsFor, table, url } from "../reference/arbitraries.ts";

const edit = fc.record({
  at: fc.nat(),
  remove: fc.nat(4),
  insert: fc.uint8Array({ maxLength: 4 }),
});

export const loadsWholeOrNotAtAll = fc.property(
  table,
  fc.array(fc.tuple(method, url)),
  fc.array(fc.array(edit, { maxLength: 3 })),
  ({ router, routes }, requests, damages) => {
    const image = saveRouter(router);
    const loaded = loadRouter(image);
    const matcher = loadMatcher(image);
    for (const request of [...requests, ...requestsFor(routes, ["a", "7", "a.b"])]) {
      assert.deepEqual(loaded.resolve(...request), router.resolve(...request));
      assert.deepEqual(matcher.matchAll(...request), router.matchAll(...request));
    }
    assert.deepEqual(loaded.routes, router.routes);

    for (const edits of damages) {
      const bytes = [...image];
      for (const { at, remove, insert } of edits)
        bytes.splice(at % bytes.length, remove, ...insert);
      if (bytes.join() !== image.join())
        assert.throws(() => loadRouter(Uint8Array.from(bytes)), RouteError);
    }
  },
);
