import { faultOf, plain } from "../outcome.ts";
import { answersOf } from "./router.ts";

/** Starts an importer's program. `read` calls it, with an `onSkip` unless the program is strict. */
export function startImport({ isStrict }, build, read) {
  const skipped = [];
  const imported = read(isStrict ? undefined : (error) => skipped.push(faultOf(error)));
  const ask = answersOf(build.createRouter(imported.routes, imported.options), build);
  return (question) =>
    question[0] === "imported" ? plain({ ...imported, skipped }) : ask(question);
}
