import { join } from "node:path";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { createRouter } from "waytrie";
import { extractTemplate, loadCatalogs, parseCatalog } from "waytrie/gettext";
import { routeErrorOf } from "../route-error.ts";
import { scratchFolder } from "../scratch.ts";

const header = (charset) =>
  `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=${charset}\\n"\n\n`;
const BODY = 'msgid "works"\nmsgstr "œuvres"\n\n#. a note\nmsgid "summer"\nmsgstr "été"\n';
const UTF8 = header("UTF-8") + BODY;
const bytes = (text, charset = "utf-8") => iconv.encode(text, charset);

test.each([
  ["plainly", bytes(UTF8)],
  ["with a byte-order mark", bytes(`\ufeff${header("ISO-8859-1")}${BODY}`)],
  ["as UTF-16LE", bytes(`\ufeff${UTF8}`, "utf-16le")],
  ["as UTF-16BE without a mark", bytes(UTF8, "utf-16be")],
  ["as Windows-1252", bytes(header("windows-1252") + BODY, "windows-1252")],
  [
    "with a wrapped charset",
    bytes(`# charset=koi8-r\n${header('ISO-"\n"8859-15')}${BODY}`, "iso-8859-15"),
  ],
  ["with the placeholder", bytes(header("CHARSET") + BODY)],
  ["without a header", bytes(BODY.replaceAll("\n\n", "\n"))],
  ["with CRLF", bytes(UTF8.replaceAll("\n", "\r\n"))],
  ["with CR", bytes(UTF8.replaceAll("\n", "\r"))],
  ["with wrapped strings", bytes(UTF8.replace('"œuvres"', '""\n"œu"\n  "vres"'))],
  ["in NFD", bytes(UTF8.normalize("NFD"))],
  ["with stray spaces", bytes(UTF8.replace('"été"', '" été\u00a0" '))],
  [
    "with obsolete entries",
    bytes(`#, fuzzy\n#~| msgid "a"\n#~ msgid "b"\n#~ msgstr "c"\n\n${BODY}`),
  ],
  [
    "with fuzzy and empty entries",
    bytes(`${UTF8}#, c-format, fuzzy\n#| msgid "x"\nmsgid "a"\nmsgstr "b"\nmsgid "c"\nmsgstr ""`),
  ],
  ["with flags that spaces part", bytes(`${UTF8}#, fuzzy c-format\nmsgid "a"\nmsgstr "b"`)],
  ["with escapes", bytes(UTF8.replace('"été"', '"\\303"\n"\\251t\\xc3\\xA9"'))],
  ["with an entry twice", bytes(UTF8 + BODY)],
])("a catalog saved %s reads the same", (_, saved) => {
  expect(parseCatalog(saved)).toStrictEqual({ works: "œuvres", summer: "été" });
});

test("GBK that is also valid UTF-8 is GBK", () => {
  const saved = bytes(`${header("GBK")}msgid "a"\nmsgstr "目录"`, "gbk");
  expect(saved.toString()).not.toContain("\ufffd");
  expect(parseCatalog(saved)).toEqual({ a: "目录" });
});

test("a trail byte of Shift JIS is no backslash, and any id is a key", () => {
  const catalog = parseCatalog(
    bytes(
      `${header("Shift_JIS")}msgid "__proto__"\nmsgstr "表"\nmsgid ":id(\\\\d)-a"\nmsgstr "\\"#"`,
      "shift_jis",
    ),
  );
  expect(Object.entries(catalog)).toEqual([
    ["__proto__", "表"],
    [":id(\\d)-a", '"#'],
  ]);
});

test.each([
  [bytes(UTF8, "windows-1252"), "line 6 is not valid UTF-8"],
  [bytes(header("ISO-8859-1") + BODY), "its header says ISO-8859-1, but its bytes are UTF-8"],
  [bytes(header("ISO-8859-1") + BODY, "windows-1252"), "line 6 is not in that charset"],
  [
    bytes(`${header("GBK")}msgid "a"\nmsgstr "产品"`),
    "its header says GBK, but its bytes are UTF-8",
  ],
  [bytes(UTF8.replace("été", "\\351")), "line 9: syntax error: its escapes are not UTF-8"],
  [bytes(header("klingon") + BODY), 'unknown charset "klingon"'],
  [bytes(UTF8.replace('"œuvres"', '"œuvres')), "line 6: syntax error"],
  [bytes(UTF8.replace('msgstr "œuvres"', "")), "is out of place"],
  [bytes(UTF8.replace('msgstr "été"', "")), "line 9: syntax error: the entry has no msgstr"],
  [bytes(UTF8.replace("été", "\\d")), "unknown escape"],
  [bytes(`${UTF8}<<<<<<< HEAD`), "line 11: syntax error"],
  [
    bytes(`${UTF8}msgid "works"\nmsgstr "travaux"`),
    'line 11: "works" has two translations, "œuvres" and "travaux"',
  ],
  [new Uint8Array(2 ** 24 + 1), "more than 16777216 bytes"],
  [bytes("\ufeff\n"), "it is empty"],
  [UTF8, "takes bytes"],
])("a broken catalog is refused, case %#", (saved, words) => {
  const { message } = routeErrorOf(() => parseCatalog(saved, "fr.po"));
  expect(message).toMatch(/^fr\.po/);
  expect(message).toContain(words);
});

describe("loadCatalogs", () => {
  const entry = (id, text) => `msgid "${id}"\nmsgstr "${text}"\n`;

  test("reads both layouts, and merges spellings of one locale", () => {
    const folder = scratchFolder({
      "nl_BE/LC_MESSAGES/routes.po": entry("a", "1"),
      "nl-be.po": entry("b", "2"),
      "zh_hant.po": header("UTF-8"),
      "routes.pot": "",
      "._nl.po": "\0",
      "de/LC_MESSAGES/app.po": "",
    });
    expect(loadCatalogs(folder)).toEqual({ "nl-BE": { a: "1", b: "2" }, "zh-Hant": {} });
  });

  test.each([
    ["sr@latin.po", "sr-Latn"],
    ["sr_RS.UTF-8@latin/LC_MESSAGES/routes.po", "sr-Latn-RS"],
    ["de_DE@euro/LC_MESSAGES/routes.po", "de-DE"],
    ["uz@cyrillic.po", "uz-Cyrl"],
    ["ca@valencia.po", "ca-valencia"],
    ["en@quot.po", "en-x-quot"],
  ])("files %s under %s", (name, tag) => {
    expect(Object.keys(loadCatalogs(scratchFolder({ [name]: entry("a", "1") })))).toEqual([tag]);
  });

  test.each([
    [
      { "nl.po": entry("a", "1"), "NL/LC_MESSAGES/routes.po": entry("a", "2") },
      ".",
      'nl.po, line 1: "a" has two translations',
    ],
    [{ "messages.po": "" }, ".", '"messages" names no known language'],
    [{}, ".", "no catalogs"],
    [{}, "missing", "no such folder"],
  ])("refuses %j", (files, inside, words) => {
    expect(routeErrorOf(() => loadCatalogs(join(scratchFolder(files), inside))).message).toContain(
      words,
    );
  });
});

test("a template lists each text once, and reads back when it is filled in", () => {
  const router = createRouter([
    { path: "/products/:id/page-:n(\\d+)" },
    { path: '/products/404/caf%C3%A9/a"\nb/*rest' },
  ]);
  const template = extractTemplate(router);
  expect(template).toContain('#. "/products/:id/page-:n(\\d+)"');
  expect(parseCatalog(bytes(template))).toEqual({});
  const filled = parseCatalog(bytes(template.replace(/msgstr ""(?=\n\n|\n$)/g, 'msgstr "x"')));
  expect(Object.keys(filled).sort()).toEqual(["404", 'a"\nb', "café", "page-:n(\\d+)", "products"]);
});
