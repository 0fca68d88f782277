import { expect, test } from "vitest";
import { fromRedirects } from "waytrie/redirects";
import { routeErrorOf } from "../route-error.ts";
import { serveRules } from "./serve.ts";

const serve = (text) => {
  const find = serveRules(text, { dialect: "literal" });
  return (url) => Object.values(find(url) ?? {}).join(" ");
};

test.each([
  ["commas", '"/a,b",/x\n/c,/y,302'],
  ["tabs and comments", "# a note\n/a,b\t/x\n/c\t/y\t302\n"],
  ["semicolons, a mark and CRLF", "\ufeffsep=;\r\n/a,b;/x;\r\n/c;/y;302\r\n"],
  [
    "a title, empty rows and a header",
    "Moved pages, 2026;;\n;;\nOLD URL;NEW URL;STATUS\n\n/a,b;/x;\n;;\n /c ; /y ;302.0",
  ],
  [
    "a header in another order",
    'Note,status_code,newUrl,oldUrl\n"two\nlines",,/x,"/a,b"\n/z,302,/y,/c',
  ],
  ["numbered rows", '#,to,from,code\n1,/x,"/a,b"\n2,/y,/c,302'],
  ["one telling heading", "Destination;URL;Code\n/x;/a,b\n/y;/c;302"],
  ["a header in another language", ";Oud;Nieuw\n;/a,b;/x\n;/c;/y;302"],
])("a table with %s is read", (_, text) => {
  expect(["/a,b", "/c", "/a", "/z"].map(serve(text))).toEqual(["301 /x", "302 /y", "", ""]);
});

test.each([
  ["/CSS/:is\t/b/:is", "/CSS/:is?x", "301 /b/:is?x"],
  ["/CSS/:is\t/b", "/CSS/color", ""],
  ["/a/*(b)\t/b", "/a/*(b)", "301 /b"],
  ["/a/\t/a", "/a", ""],
  ["/why?\t/b c", "/why%3F", "301 /b%20c"],
  ["/thé vert\t/b", "/th%C3%A9%20vert", "301 /b"],
  ["/a%20b\t/b", "/a%20b", "301 /b"],
  ["/100%\t/b", "/100%", "301 /b"],
  ["/100%\t/b", "/100%25", "301 /b"],
  ["/p\t/all\n/p?id=7\t/seven", "/p?id=7&utm=x", "301 /seven"],
  ["/p\t/all\n/p?id=7\t/seven", "/p?id=8", "301 /all?id=8"],
  ["/p?id=1\t/one\n/p?id=1&page=2\t/two", "/p?page=2&id=1", "301 /two"],
  ["/p?id=caf%E9&id=2&print\t/b", "/p?id=caf%E9&id=2&print", "301 /b"],
  ["/s?123\t/b", "/s?123", "301 /b"],
  ["/a\ufeff\t/b", "/a%EF%BB%BF", "301 /b"],
  ["http://a.test\thttps://A.test/", "https://a.test/", ""],
  ["http://a.test/a\thttps://b.test/b", "https://a.test/a", "301 https://b.test/b"],
  ["http://a.test/a\thttps://a.test/a", "https://a.test/a", ""],
])("%j answers %s with %j", (text, url, answer) => {
  expect(serve(text)(url)).toBe(answer);
});

test.each([
  ["a.html,b.html\n/c,/d", "Line 1: the old URL"],
  ['"a\nb"\n/a,/b\n/c,', "Line 4: it is no rule"],
  ["old,new\nabout,team\n/a,/b", "Line 2: the old URL"],
  ["/a,/b,moved", "is no status"],
  ["/a,/b,301,note", "a fourth column"],
  ['/a,/b\n"/c,/d\n/e,/f', "Line 2: a quote"],
])("%j is refused", (text, words) => {
  expect(routeErrorOf(() => fromRedirects(text, { dialect: "literal" })).message).toContain(words);
});
