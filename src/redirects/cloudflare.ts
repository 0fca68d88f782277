// One line of Cloudflare's _redirects.

import { quote } from "../error.js";
import { escapeUrlText, spellParam } from "../pattern/escape.js";
import { refusePart } from "../routes/imported.js";
import { destinationOf, splitAtParams } from "./destination.js";
import type { RuleRoute } from "./rule.js";
import { splatFor } from "./syntax.js";

const STATUSES = ["200", "301", "302", "303", "307", "308"];

export function readCloudflareRule(words: readonly string[], line: number): RuleRoute {
  const [source, destination, code = "302"] = words;
  if (!STATUSES.includes(code))
    refusePart(`Cloudflare has no status ${quote(code)}. Use one of ${STATUSES.join(", ")}.`);
  if (code === "200" && !/^\/(?!\/)/.test(destination))
    refusePart('Cloudflare rewrites only to a path. Start the destination with "/", or redirect.');
  if (/^\w+:\/\/|\?/.test(source))
    refusePart(
      `Cloudflare matches a path alone, not ${quote(source)}. Leave out the host and query.`,
    );

  const path = source.replace(/#.*/s, "").replace(/^\/?/, "/");
  const pieces = path.split(/(\*|:[A-Za-z]\w*)/);
  const names: string[] = [];
  const pattern = pieces.map((piece, index) => {
    if (index % 2 === 0) return escapeUrlText(piece);
    names.push(piece.slice(1) || "splat");
    if (piece !== "*") return spellParam(piece.slice(1), pieces[index + 1]);
    return splatFor("splat", pieces.slice(0, index).join(""), pieces.slice(index + 1).join(""));
  });
  const to = destinationOf(splitAtParams(destination, names), destination);
  return { path: pattern.join(""), data: { status: Number(code), to, line } };
}
