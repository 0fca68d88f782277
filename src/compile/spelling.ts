// The ways in which literal text may be spelled in a URL.

import { FOLD_CASE, VERBATIM } from "../engine/layout.js";
import { type Expression, rangeOf } from "../pattern/constraint.js";

/** The spellings of a text, the first being the one by which texts are told apart. */
export function spellingsOf(text: string, flags: number): string[] {
  const forms =
    /[^ -~]/.test(text) && !(flags & VERBATIM)
      ? [text.normalize("NFC"), text.normalize("NFD"), text]
      : [text];
  return flags & FOLD_CASE
    ? forms.map((form) => form.replace(/[A-Z]/g, (letter) => letter.toLowerCase()))
    : forms;
}

/** An expression that matches each spelling of the text. */
export function expressionOf(text: string, flags: number): Expression {
  const character = (each: string): Expression => ({
    ranges: [
      rangeOf(each),
      rangeOf(flags & FOLD_CASE && /[a-z]/.test(each) ? each.toUpperCase() : each),
    ],
  });
  return {
    choices: spellingsOf(text, flags).map((form) => ({ sequence: Array.from(form, character) })),
  };
}
