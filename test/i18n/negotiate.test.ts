import { expect, test } from "vitest";
import { detectLocale, negotiateLocale } from "waytrie/i18n";
import { routeErrorOf } from "../route-error.ts";

test.each([
  ["de;q=0.5, nl;q=0.9", ["de", "nl"], "nl"],
  ["NL-be", ["nl", "nl_BE"], "nl_BE"],
  ["nl-BE", ["en", "nl-NL", "nl"], "nl"],
  ["en-GB, fr;q=0.9", ["fr", "en-US"], "en-US"],
  ["pt", ["pt-PT", "pt-BR"], "pt-BR"],
  ["en, en-US;q=0.5", ["en-US", "en-GB"], "en-GB"],
  ["zh-Hant-TW", ["zh-CN", "zh-TW"], "zh-TW"],
  ["zh-HK", ["zh-Hans", "zh-Hant"], "zh-Hant"],
  ["zh-TW, en;q=0.1", ["zh-CN", "en"], "en"],
  ["es-MX", ["es-ES", "es-419"], "es-419"],
  ["es-MX", ["es-AR", "es-419"], "es-419"],
  ["en-AU", ["en-US", "en-GB"], "en-GB"],
  ["en-CA", ["en-GB", "en-US"], "en-US"],
  ["pt-AO", ["pt-BR", "pt-PT"], "pt-PT"],
  ["nb-NO,nb;q=0.9,en;q=0.8", ["en", "no"], "no"],
  ["nb-NO", ["no", "nb"], "nb"],
  ["iw-IL", ["en", "he"], "he"],
  ["de", ["en", "deu"], "deu"],
  ["sr-Latn", ["en", "sr-Cyrl"], "sr-Cyrl"],
  ["*", ["de", "nl"], "de"],
  ["*, de;q=0", ["de-AT", "nl"], "nl"],
  ["en-GB, en;q=0", ["en-US", "en-GB"], "en-GB"],
  ["en-GB, en;q=0", ["en-US"], undefined],
  ["de;q=2, ;;, <b>, fr;q=x, nl ; q=0.1", ["de", "fr", "nl"], "nl"],
  ["ja", ["de"], undefined],
  [null, ["de"], undefined],
])("%s among %j is %s", (header, supported, expected) => {
  expect(negotiateLocale(header, supported)).toBe(expected);
});

const options = { supported: ["en", "nl", "de", "fr"], defaultLocale: "en" };
const request = (query, cookie) =>
  new Request(`https://shop.test/${query}`, { headers: { cookie, "accept-language": "fr-CA" } });

test.each([
  [request("?locale=de", "locale=en"), { route: { attrs: { locale: "nl_NL" } } }, "nl"],
  [request("?locale=de", "locale=en"), {}, "de"],
  [request("?locale=*", "mylocale=de; locale=nl"), {}, "nl"],
  [request("?locale=<script>", "locale=%"), {}, "fr"],
  [request("?locale=de", ""), { sources: [() => "xx", "cookie"] }, "en"],
  [request("", ""), { sources: [({ url }) => url && "DE", "header"] }, "de"],
])("detectLocale, case %#", (request, more, expected) => {
  expect(detectLocale(request, { ...options, ...more })).toBe(expected);
});

test("detectLocale refuses a default that is not supported", () => {
  expect(
    routeErrorOf(() => detectLocale(request("", ""), { ...options, defaultLocale: "it" })).code,
  ).toBe("bad-locale");
});
