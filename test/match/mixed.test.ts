import { expect, test } from "vitest";
import { createRouter } from "waytrie";

test("a part gives back all but one character, on both sides of the 64 ends that trying knows", () => {
  const { match } = createRouter([{ path: "/:first-:rest" }]);
  for (let length = 60; length <= 68; length++) {
    const rest = "b".repeat(length);
    expect(match("GET", `/a-${rest}`)?.params).toEqual({ first: "a", rest });
  }
});
