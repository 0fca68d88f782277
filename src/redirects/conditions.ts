// Tests what a rule asks of a request beyond its pattern.

import type { Params } from "../engine/params.js";
import { canonicalHost } from "../url/origin.js";
import { suffixOf } from "../url/suffix.js";
import { decodeOr } from "./escapes.js";
import { pathOf, restOf, type Spelled } from "./location.js";
import type { Condition, Rule } from "./rule.js";

const compiled = new WeakMap<object, RegExp>();

function regExpOf(owner: Rule | Condition, source: string): RegExp {
  return (
    compiled.get(owner) ?? (compiled.set(owner, new RegExp(`^(?:${source})$`)).get(owner) as RegExp)
  );
}

/** The last value of a key, decoded unless it has an escape that is no UTF-8. */
function valueIn(url: string, key: string): [text: string, spelled: string] | undefined {
  const pairs = suffixOf(url).split("#", 1)[0].slice(1).split("&");
  const pair = pairs.findLast(
    (each) => each.includes("=") && decodeOr(each.split("=", 1)[0].replaceAll("+", " ")) === key,
  );
  if (pair === undefined) return undefined;
  const sent = pair.slice(pair.indexOf("=") + 1);
  const text = decodeOr(sent.replaceAll("+", " "));
  return text === undefined
    ? [sent, sent.replace(/[/?]/g, encodeURIComponent)]
    : [text, spell(text)];
}

function spell(text: string): string {
  return new URLSearchParams([["", text]]).toString().slice(1);
}

function holds(condition: Condition, url: string, values: Spelled): boolean {
  const { key, equals, regex, binds } = condition;
  const host = key === undefined && canonicalHost(/^\w+:\/\/([^/?#]*)/.exec(url)?.[1] ?? "");
  const [text, spelled = ""] = (key === undefined ? host && [host, host] : valueIn(url, key)) || [];
  if (text === undefined || (equals !== undefined && text !== equals)) return false;
  if (binds) values[binds] = spelled;
  const found = regex === undefined || regExpOf(condition, regex).exec(text);
  for (const [name, value = ""] of Object.entries((found as RegExpExecArray)?.groups ?? {}))
    values[name] = spell(value);
  return !!found;
}

/** The params that its expressions and conditions give. `undefined` passes the request on to the next rule, and `null` to none. */
export function test(rule: Rule, params: Params, url: string): Spelled | null | undefined {
  if (rule.scheme && !url.toLowerCase().startsWith(`${rule.scheme}:`)) return undefined;
  if (rule.skipsRoot && pathOf(url).length <= 1) return undefined;
  if (rule.needs) {
    const rest = restOf(Object.values(params).find(Array.isArray) as string[], rule);
    if (rule.needs === "text" ? rest.join("/") === "" : rest.includes("")) return undefined;
  }
  const values: Spelled = Object.create(null);
  if (rule.regex) {
    const groups = regExpOf(rule, rule.regex).exec(pathOf(url) || "/");
    if (!groups) return undefined;
    for (const [place, text = ""] of groups.entries()) values[`$${place}`] = text;
  }
  const { stopsAt } = rule;
  if (stopsAt && (stopsAt[0] === "/" ? pathOf(url) || "/" : url).startsWith(stopsAt)) return null;
  return (rule.when ?? []).every((condition) => holds(condition, url, values)) ? values : undefined;
}
