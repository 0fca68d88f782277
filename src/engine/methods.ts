import { ANY_METHOD, COMMON_METHODS, GET, HEAD } from "./layout.js";

/** The number of a common method, or `ANY_METHOD`. A switch is quicker than a map for so few. */
function commonMethodNumber(method: string): number {
  switch (method) {
    case "GET":
      return GET;
    case "POST":
      return 3;
    case "PUT":
      return 4;
    case "DELETE":
      return 5;
    case "PATCH":
      return 6;
    case "HEAD":
      return HEAD;
    case "OPTIONS":
      return 7;
    default:
      return ANY_METHOD;
  }
}

/** The methods of a table that have no fixed number, in the order that numbers them. */
export function rareMethodsOf(methods: readonly string[]): string[] {
  return [...new Set(methods)].filter((method) => method !== "*" && !commonMethodNumber(method));
}

/** Numbers methods. One that the table does not know fits only the routes for any method. */
export function createMethodNumbers(rareMethods: readonly string[]): (method: string) => number {
  const rare = new Map(rareMethods.map((method, index) => [method, COMMON_METHODS + index]));
  return (method) => commonMethodNumber(method) || (rare.get(method) ?? ANY_METHOD);
}
