// What the command line refuses.

import { commands } from "../programs/commands.ts";

export const noRoutes = {
  step: "Build no image without routes",
  releases: ["7f0d6b0", "2c8317a"],
  kinds: [commands],
  example: { input: { file: "routes.json", text: "[]" }, questions: [["build"]] },
  answer: (_, { program }) =>
    /^(\[\]|#.*)$/.test(program.input.text) ? { failed: true, wrote: false } : undefined,
};
