import { quote } from "./error.js";

/** Only so much of a name is compared, so that a hint stays cheap whatever was typed. */
const COMPARED = 100;
const LISTED = 12;

function editDistance(left: string, right: string): number {
  let row = Array.from({ length: right.length + 1 }, (_, index) => index);
  for (let i = 0; i < left.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < right.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (left[i] === right[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[right.length];
}

/** A sentence that offers the known name nearest to a wrong one. If none is near, it lists a few. */
export function suggest(wrong: string, known: Iterable<string>): string {
  const names = [...known];
  const typed = String(wrong).slice(-COMPARED).toLowerCase();
  const listed = names.slice(0, LISTED).map(quote).join(", ");
  let hint = listed ? `Use one such as ${listed}.` : "None is declared.";
  let nearest = Math.ceil(typed.length / 3) + 1;
  for (const name of names) {
    const distance = editDistance(typed, name.slice(-COMPARED).toLowerCase());
    if (distance < nearest) {
      nearest = distance;
      hint = `Did you mean ${quote(name)}?`;
    }
  }
  return hint;
}
