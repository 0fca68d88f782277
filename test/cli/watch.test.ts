import { test } from "vitest";
import { watchesADocument, watchesAProgram } from "./watching.ts";

test("--watch follows a document's files, through an error", () =>
  watchesADocument([process.execPath]));

test("--watch follows a program's imports and catalogs, also new ones", () =>
  watchesAProgram([process.execPath]));
