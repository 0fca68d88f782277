// Reads what stands between braces in a path: OpenAPI's own "{id}", and what generators write there.

import { quote } from "../error.js";
import { refusePart } from "../routes/imported.js";

export interface Slot {
  readonly name: string;
  /** How many segments it asks for, as a regular expression counts them. */
  readonly count: "" | "?" | "*" | "+";
  /** The regular expression of "{id:\d+}". */
  readonly expression?: string;
}

/** Text as a URL spells it, and the params within it. */
export type Piece = string | Slot;

/** Braces nest once, in "{year:\d{4}}". A star after them ends its segment. */
const BRACES = /\{((?:[^{}]|\{[^{}]*\})*)\}((?:\*|\(\*\))(?=\/|$))?/;
/** "{?page,size}", "{&sort}" and "{#part}" of RFC 6570, which are no part of the path. */
const QUERY = /(?:\{[?&#][^{}]*\})+$/;
/** After a colon, this is more of a name or a framework's type: "{dc:title}", "{id:int=5}", "{id:min(1)}". */
const NO_EXPRESSION = /^[\w.:-]*$|^[a-z]\w*(\([\d\s,.-]*\))?(\??$|[:=])|^regex\(/i;

function checkUnbraced(text: string): void {
  if (/[{}]/.test(text)) refusePart('its braces do not pair up. Write a param as "{name}".');
}

function slotOf(source: string): Slot {
  const [, name, expression] = /^\s*([\w.-]+)\s*:\s*(.*\S)\s*$/s.exec(source) ?? [];
  if (expression && !NO_EXPRESSION.test(expression)) return { name, count: "", expression };
  checkUnbraced(source);
  if (/^[?&#]/.test(source))
    refusePart(`${quote(`{${source}}`)} is no part of a path. Move it to the end, or remove it.`);
  if (/^$|"|^\+|=.*\*/.test(source))
    refusePart(`${quote(`{${source}}`)} is no param of OpenAPI. Write a name between the braces.`);
  // "{*path}" and "{**path}" are Spring's and ASP.NET's, and "{*}" is Fastify's.
  if (source[0] === "*") return { name: source.replace(/^\*+/, "") || "*", count: "*" };
  // "{proxy+}" is Amazon's, and "{path*}" and "{id?}" are hapi's.
  const count = /.([?*+])$/s.exec(source)?.[1] as Slot["count"] | undefined;
  return count ? { name: source.slice(0, -1), count } : { name: source, count: "" };
}

/** RFC 6570's "{/a,b}", "{.a}" and "{;a}" bring their own separator. */
function piecesOf(source: string, isAfterSlash: boolean): Piece[] {
  const operator = source[0];
  // A whole segment such as "{.id}" is a param with a dot in its name.
  if (!(isAfterSlash ? /^\/./ : /^[/.;]./).test(source)) return [slotOf(source)];
  return source
    .slice(1)
    .split(",")
    .map(slotOf)
    .flatMap((slot, index): Piece[] => {
      if (operator === ".") return [".", slot];
      if (operator === ";") return [`;${slot.name}=`, slot];
      return [isAfterSlash && index === 0 ? "" : "/", { ...slot, count: slot.count || "?" }];
    });
}

/** Text and params in turn, from a text to a text. */
export function splitTemplate(template: string): Piece[] {
  const pieces: Piece[] = [""];
  function add(piece: Piece): void {
    if (typeof piece === "string") pieces.push(`${pieces.pop()}${piece}`);
    else pieces.push(piece, "");
  }

  const found = template.replace(QUERY, "").split(BRACES);
  for (let index = 0; index < found.length; index += 3) {
    const [text, source, star] = found.slice(index, index + 3);
    checkUnbraced(text);
    add(text);
    if (source === undefined) break;
    const inside = piecesOf(source, text.endsWith("/"));
    if (star) inside.push({ ...(inside.pop() as Slot), count: "*" });
    inside.forEach(add);
  }
  return pieces;
}

/** Whether it has a "?" or "#" outside braces, which a request's path never does. */
export function hasQueryText(template: string): boolean {
  return /[?#]/.test(template.replace(new RegExp(BRACES, "g"), ""));
}
