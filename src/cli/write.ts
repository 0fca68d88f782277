import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** Readers see the old file or the whole new one. `source` is the one file that it may not replace. */
export function writeAtomically(file: string, content: string | Uint8Array, source?: string): void {
  const target = existsSync(file) ? realpathSync(file) : file;
  if (source && target === realpathSync(source))
    throw new Error(`${file} is the file of routes itself. Pass another --out.`);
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
