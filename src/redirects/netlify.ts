// One line of Netlify's _redirects.

import { quote } from "../error.js";
import { escapeUrlText, spellParam } from "../pattern/escape.js";
import { refusePart } from "../routes/imported.js";
import { destinationOf, splitAtParams } from "./destination.js";
import type { RuleRoute } from "./rule.js";

/** With any other status, Netlify drops the request's query. */
const PASSING_QUERY = [200, 301, 302];

function segmentOf(text: string, names: string[]): string {
  if (text[0] === ":") {
    if (!/^:[\w-]+$/.test(text))
      refusePart(
        `Netlify takes all of ${quote(text)} as one name. Give a placeholder a segment of its own.`,
      );
    names.push(text.slice(1));
    return spellParam(text.slice(1));
  }
  if (!text.includes("*")) return escapeUrlText(text);
  if (text.indexOf("*") < text.length - 1)
    refusePart(
      `Netlify takes the "*" in ${quote(text)} as text. End the path with it, or write "%2A".`,
    );
  names.push("splat");
  return `${escapeUrlText(text.slice(0, -1))}*splat`;
}

export function readNetlifyRule(words: readonly string[], line: number): RuleRoute {
  const [source, destination, code = "301"] = words;
  if (!/^[2-5]\d\d!?$/.test(code))
    refusePart(`${quote(code)} is no status. Write one such as 301.`);
  const [, scheme, host, path] = /^(?:(https?):\/\/([^/]+))?(.*)$/is.exec(
    source,
  ) as RegExpExecArray;
  if (/^[^/]|[?#]/.test(path)) {
    refusePart(
      `the source ${quote(source)} never matches. Start it with "/" or "https://", and leave out any query or fragment.`,
    );
  }

  const texts = path.replace(/\/$/, "").split("/").slice(1);
  if (texts.slice(0, -1).some((text) => text.includes("*")))
    refusePart(
      'Netlify allows a "*" only at the end of a path. Write a ":placeholder" for each segment.',
    );
  const names: string[] = [];
  const pattern = `/${texts.map((text) => segmentOf(text, names)).join("/")}`;
  const status = Number.parseInt(code, 10);
  return {
    path: pattern,
    ...(host && { host }),
    data: {
      status,
      to: destinationOf(splitAtParams(destination, names), destination),
      line,
      ...(!PASSING_QUERY.includes(status) && { query: "drop" }),
      ...(texts.at(-1)?.endsWith("*") && { keepsSlash: true }),
      ...(scheme && { scheme: scheme.toLowerCase() }),
    },
  };
}
