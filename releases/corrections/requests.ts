// What the handler makes of a client's headers.

import { apps } from "../programs/apps.ts";
import { withHeaders, withLog, withQuestions } from "./edits.ts";
import { CART, request } from "./examples.ts";

export const hostHeader = {
  step: "Read the host from the URL",
  releases: ["7f0d6b0", "2c8317a"],
  kinds: [apps],
  example: {
    routes: [{ ...CART, host: "admin.s.test" }, CART],
    questions: [request("/color/cart", { host: "admin.s.test" })],
  },
  program: (program) =>
    withQuestions(program, (question) =>
      withHeaders(question, { host: question.headers.host && new URL(question.url).host }),
    ),
  // Middleware may have moved the request to another host since.
  answer: (answer) =>
    withLog(answer, (entry) => (entry.host ? { ...entry, host: new URL(entry.url).host } : entry)),
};

export const nothingReturned = {
  step: "Return a response unless the request was upgraded",
  releases: ["2c8317a"],
  kinds: [apps],
  example: {
    routes: [{ ...CART, reply: "nothing" }],
    questions: [request("/color/cart", { upgrade: "websocket" })],
  },
  // No program upgrades a request, so asking for that changes nothing.
  program: (program) =>
    withQuestions(program, (question) => withHeaders(question, { upgrade: undefined })),
};
