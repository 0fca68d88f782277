// Takes the few facts that src/locale needs from Unicode's CLDR. src/locale/cldr.d.ts describes them.

import { createRequire } from "node:module";

const load = createRequire(import.meta.url);
const supplemental = (name) => load(`cldr-core/supplemental/${name}.json`).supplemental;

const { likelySubtags } = supplemental("likelySubtags");
const { languageAlias } = supplemental("aliases").metadata.alias;
const { territoryContainment } = supplemental("territoryContainment");
const { matchVariables } = Object.values(supplemental("languageMatching").languageMatching)[0];
const available = load("cldr-core/availableLocales.json").availableLocales.full;
const coverage = load("cldr-core/coverageLevels.json").effectiveCoverageLevels;

const languageOf = (tag) => tag.split("-")[0];
const scriptIn = (tag) => /-([A-Z][a-z]{3})\b/.exec(tag)?.[1];
const regionIn = (tag) => /-([A-Z]{2}|\d{3})\b/.exec(tag)?.[1];
const likely = Object.entries(likelySubtags).filter(
  ([tag]) => coverage[languageOf(tag)] === "modern" && languageOf(tag) !== "und",
);

function hasSeveralScripts(language) {
  const tags = [...available, ...likely.map(([tag, full]) => (scriptIn(tag) ? "" : full))];
  const own = tags.filter((tag) => languageOf(tag) === language);
  return new Set(own.flatMap((tag) => scriptIn(tag) ?? [])).size > 1;
}

/** Every `Intl` knows that "deu" is "de", but Bun's knows no other kind of alias. */
function isNeededAlias([old, { _replacement, _reason }]) {
  const isPlain = _reason === "overlong" && !/^(tgl|twi|mol)$/.test(old) && !/-/.test(_replacement);
  const isCommon = coverage[languageOf(_replacement)] === "modern";
  return old.length === 2 || (old.length === 3 && isCommon && !isPlain);
}

function within(region) {
  return [region, ...(territoryContainment[region]?._contains ?? []).flatMap(within)];
}

function groupOf(name) {
  const regions = matchVariables[`$${name}`]._value.split("+").flatMap(within);
  return [...regions, ...(regions.includes("019") ? ["419"] : [])].sort().join(" ");
}

/**
 * The source of the module.
 * @returns {string}
 */
export function cldrFacts() {
  const pairs = (entries) => entries.map((entry) => entry.join(":")).join(" ");
  const facts = {
    ALIASES: pairs(
      Object.entries(languageAlias)
        .filter(isNeededAlias)
        .map(([old, { _replacement }]) => [old, _replacement]),
    ),
    SCRIPTS: pairs(
      likely
        .filter(([tag]) => !scriptIn(tag) && hasSeveralScripts(languageOf(tag)))
        .map(([tag, full]) => [tag, scriptIn(full)]),
    ),
    REGIONS: pairs(
      likely
        .filter(([tag]) => !regionIn(tag) && (!scriptIn(tag) || available.includes(tag)))
        .map(([tag, full]) => [tag, regionIn(full)])
        .filter(([tag, region]) => tag !== region.toLowerCase()),
    ),
    AMERICAS: groupOf("americas"),
    AMERICAN_ENGLISH: groupOf("enUS"),
    MAGHREB: groupOf("maghreb"),
    CHINESE_SARS: groupOf("cnsar"),
    LANGUAGES: [
      ...new Set([
        ...Object.keys({ ...likelySubtags, ...languageAlias }).filter((tag) => tag.length === 2),
        ...Object.keys(supplemental("languageData").languageData).map(languageOf),
        ...available.map(languageOf),
      ]),
    ]
      .filter((language) => language !== "und")
      .sort()
      .join(" "),
  };
  const lines = Object.entries(facts).map(
    ([name, text]) => `export const ${name} = " ${text.toLowerCase()} ";\n`,
  );
  return `// From Unicode CLDR, under the Unicode License v3.\n${lines.join("")}`;
}
