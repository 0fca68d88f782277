import { UnsupportedPathError } from "hono/router";
import { faultOf } from "../outcome.ts";
import { hono } from "../programs/hono.ts";

export const starInLabel = {
  step: "Rewrite Hono patterns with text after a star",
  releases: ["7f0d6b0"],
  kinds: [hono],
  example: { routes: [["GET", "/*.png"]], questions: [] },
  started: (_, { routes }) =>
    routes.some(([, path]) => /\/\*[^/]/.test(path))
      ? faultOf(new UnsupportedPathError())
      : undefined,
};
