import { expect } from "vitest";
import { RouteError } from "waytrie";

/** The `RouteError` that the call must throw. */
export function routeErrorOf(call) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(RouteError);
    return error;
  }
  return expect.unreachable("Nothing was thrown.");
}
