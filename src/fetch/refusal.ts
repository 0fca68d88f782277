// Answers a request that is malformed, too long, or of a method that its path does not take.

import type { Resolution } from "../match/resolve.js";
import { checked, type Step } from "./chain.js";
import type { MiddlewareContext } from "./context.js";
import { plainResponse, withHeaders } from "./responses.js";

export type Refusal = Extract<Resolution<never>, { status: 400 | 405 | 414 }>;

export const UNSOUND_URL: Refusal = Object.freeze({
  status: 400,
  reason: "The URL cannot be parsed, or has a user name or an empty host label.",
});

export function createRefuse(
  onRefusal: (decision: Refusal, context: MiddlewareContext) => unknown = ({ status }) =>
    plainResponse(status),
): Step<Refusal> {
  return async (context, decision) => {
    const allow = decision.status === 405 ? decision.allow.join(", ") : undefined;
    if (allow && context.request.method === "OPTIONS")
      return new Response(null, { status: 204, headers: { allow } });
    const response = await checked(onRefusal(decision, context), context);
    return allow && !response.headers.has("allow")
      ? withHeaders(response, [["allow", allow]])
      : response;
  };
}
