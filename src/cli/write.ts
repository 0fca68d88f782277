import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** The file of routes is the one file that an output may not replace. */
export function refuseSource(out: string, source: string): void {
  if (existsSync(out) && realpathSync(out) === realpathSync(source))
    throw new Error(`${out} is the file of routes itself. Pass another --out.`);
}

/** Readers see the old file or the whole new one. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const target = existsSync(file) ? realpathSync(file) : file;
  const temporary = `${target}.${randomUUID()}.tmp`;
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(temporary, content, { flush: true });
    renameSync(temporary, target);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw new Error(
      `${file} cannot be written (${(error as NodeJS.ErrnoException).code}). Pass another --out.`,
    );
  }
}
