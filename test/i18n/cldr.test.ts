// The choice of locale, against an implementation of all of CLDR's language matching.

import { match } from "@formatjs/intl-localematcher";
import fc from "fast-check";
import { expect, test } from "vitest";
import { negotiateLocale } from "waytrie/i18n";

const TAGS =
  `en en-US en-GB en-AU en-CA en-IN en-IE en-001 es es-ES es-MX es-419 es-AR es-US pt pt-BR
  pt-PT pt-AO fr fr-FR fr-CA fr-BE de de-DE de-AT de-CH nl nl-BE nl-NL no nb nb-NO nn da sv sv-SE sv-FI
  zh zh-CN zh-TW zh-HK zh-MO zh-SG zh-Hans zh-Hant sr sr-Latn sr-Cyrl sr-ME he iw tl fil ar ar-EG ar-MA
  ar-DZ ar-SA ja ja-JP ko ru uk ca it it-CH uz uz-Cyrl`.split(/\s+/);

const likely = (tag) => new Intl.Locale(tag.replace(/^no\b/, "nb")).maximize();

/** Each kind of difference that we keep. docs/i18n.md gives the reasons. */
const DIFFERENCES = {
  "never another language": ({ wanted, ours, theirs }) =>
    !ours && likely(theirs).language !== likely(wanted).language,
  "a bare language goes with any script": ({ wanted, ours, theirs }) =>
    ours &&
    (!wanted.includes("-") || !ours.includes("-")) &&
    likely(ours).script !== likely(wanted).script &&
    (!theirs || likely(theirs).language !== likely(wanted).language),
  "en-001 is English outside America": ({ wanted, ours, theirs }) =>
    [wanted, ours, theirs].includes("en-001") && likely(ours).language === "en",
  "of two names for one locale, the closer spelling": ({ ours, theirs }) =>
    ours && theirs && `${likely(ours)}` === `${likely(theirs)}`,
};

test("a locale is chosen as CLDR would, but for four kinds of difference", () => {
  const cases = fc.constantFrom(...TAGS).chain((wanted) => {
    const kin = TAGS.filter((tag) => likely(tag).language === likely(wanted).language);
    const tag = fc.oneof(fc.constantFrom(...kin), fc.constantFrom(...TAGS));
    return fc.tuple(fc.constant(wanted), fc.uniqueArray(tag, { minLength: 1, maxLength: 6 }));
  });
  const counts = { same: 0 };
  for (const [wanted, supported] of fc.sample(cases, { seed: 1, numRuns: 5000 })) {
    const ours = negotiateLocale(wanted, supported);
    const theirs = match([wanted], supported, "", { algorithm: "best fit" }) || undefined;
    const kind =
      ours === theirs
        ? "same"
        : Object.keys(DIFFERENCES).find((each) => DIFFERENCES[each]({ wanted, ours, theirs }));
    expect.soft(kind, `${wanted} among ${supported}: ${ours}, not ${theirs}`).toBeDefined();
    counts[kind] = (counts[kind] ?? 0) + 1;
  }
  expect(counts.same).toBeGreaterThan(4500);
  expect(Object.keys(counts)).toHaveLength(5);
});
