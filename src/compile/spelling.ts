// The ways in which literal text may be spelled in a URL.

import { type Expression, rangeOf } from "../pattern/constraint.js";

/** The spellings of a text, the first being the one by which texts are told apart. */
export function spellingsOf(text: string, foldCase: boolean): string[] {
  const forms = /[^ -~]/.test(text) ? [text.normalize("NFC"), text.normalize("NFD"), text] : [text];
  return foldCase
    ? forms.map((form) => form.replace(/[A-Z]/g, (letter) => letter.toLowerCase()))
    : forms;
}

/** An expression that matches each spelling of the text. */
export function expressionOf(text: string, foldCase: boolean): Expression {
  const character = (each: string): Expression => ({
    ranges: [rangeOf(each), rangeOf(foldCase && /[a-z]/.test(each) ? each.toUpperCase() : each)],
  });
  return {
    choices: spellingsOf(text, foldCase).map((form) => ({ sequence: Array.from(form, character) })),
  };
}
