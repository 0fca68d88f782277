// Errors and warnings, each as one line on standard error.

import { printable } from "../error.js";

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function complain(message: string): void {
  const line = message
    .trim()
    .replace(/^error: /, "")
    .replace(/\s*\n\s*/g, " ");
  console.error(`waytrie: ${printable(line)}`);
}
