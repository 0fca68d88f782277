// Facts from Unicode's CLDR, which scripts/cldr.js writes during the build. Each is a list in lower
// case, with a space before and after every item.

/** Other codes and what they stand for: "iw:he". */
export declare const ALIASES: string;
/** For the languages that are written in several scripts, the likely one: "zh:hans", "zh-tw:hant". */
export declare const SCRIPTS: string;
/** A language's likely region, where its code differs from the language's: "sv:se", "zh-hant:tw". */
export declare const REGIONS: string;

// Groups of regions, in each of which one language is much the same.
export declare const AMERICAS: string;
export declare const AMERICAN_ENGLISH: string;
export declare const MAGHREB: string;
export declare const CHINESE_SARS: string;

export declare const LANGUAGES: string;
