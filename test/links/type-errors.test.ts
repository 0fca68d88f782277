import { expect, test } from "vitest";
import { literalTable, typeCheck } from "../../bench/suites/types.ts";

test("a table of 500 routes type-checks, and its broken links are errors that a person can read", () => {
  const broken = `
    router.path("route499", { nothing: 1 });
    const small = createRouter([{ path: "/" }, { path: "/products/:id/:lang?", name: "product" }]);
    small.path("prodcut", { id: 7 });
    small.path("product", {});
    small.path("product", { id: 7, lng: "en" });
    small.path("/", { id: 7 });
    createRouter([{ path: "/", metod: "GET" }]);`;
  const errors = typeCheck({ broken: literalTable() + broken })
    .trim()
    .split(/\n(?=\S)/);
  expect(errors).toEqual(
    [
      "'nothing' does not exist in type",
      `'"prodcut"' is not assignable to parameter of type '"/" | "/products/:id/:lang?" | "product"'`,
      "Property 'id' is missing",
      "Did you mean to write 'lang'?",
      "This route takes no params",
      '"A definition has an unknown key": "metod"',
    ].map((words) => expect.stringContaining(words)),
  );
});
