// Matches the end of a pattern that no automaton can, with the `RegExp`s that Hono would run.

/** Gives the values that the labels bind in these segments, or `undefined` if they do not fit. */
export type Tail = (segments: readonly string[]) => string[] | undefined;

/** Hono lets an expression run on until the text that follows it, or else to the very end. */
function regexOf(label: string, next: string | undefined): RegExp | undefined {
  const source = /^:[^{]+\{(.+)\}$/.exec(label)?.[1];
  const end = next === "" ? "(?=/$)" : next && !/^[:*]/.test(next) ? `(?=/${next})` : "$";
  return source ? new RegExp(`^(?:${source})${end}`) : undefined;
}

function take(label: string, regex: RegExp | undefined, rest: string[]): string | undefined {
  const [first] = rest;
  if (regex) return regex.exec(rest.join("/"))?.[0] ?? (regex.test(first) ? first : undefined);
  return (label === "*" || label[0] === ":" ? first !== "" : first === label) ? first : undefined;
}

/** Throws a `SyntaxError` for a broken expression. */
export function compileTail(labels: readonly string[]): Tail {
  const regexes = labels.map((label, index) => regexOf(label, labels[index + 1]));
  const last = labels[labels.length - 1];
  // "/files/*" and "/files/a*" take all that is left.
  const prefix = last[0] !== ":" && last.endsWith("*") ? last.slice(0, -1) : undefined;
  const closed = prefix === undefined ? labels : labels.slice(0, -1);

  return (segments) => {
    const rest = [...segments];
    const values: string[] = [];
    for (const [index, label] of closed.entries()) {
      const taken = rest.length > 0 ? take(label, regexes[index], rest) : undefined;
      if (taken === undefined) return undefined;
      if (label === "*" || label[0] === ":") values.push(taken);
      rest.splice(0, taken.split("/").length);
    }
    const fits = prefix === undefined ? rest.length === 0 : (rest[0] ?? "").startsWith(prefix);
    return fits ? values : undefined;
  };
}
