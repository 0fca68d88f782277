export { type Branch, branches } from "./branches.js";
export { type DetectOptions, detectLocale } from "./detect.js";
export { type HreflangLink, type HreflangOptions, hreflang } from "./hreflang.js";
export { hreflangHeader, hreflangHtml } from "./hreflang-format.js";
export { interpolation } from "./interpolation.js";
export { type LocalesOptions, locales } from "./locales.js";
export { negotiateLocale } from "./negotiate.js";
export { type Catalog, translations } from "./translations.js";
