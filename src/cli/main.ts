#!/usr/bin/env node
// The `waytrie` command. It exits with 1 if a URL leads nowhere, and with 2 for an error.

import { createRequire } from "node:module";
import { Argument, Command, CommanderError } from "commander";
import { printable } from "../error.js";
import { extractTemplate } from "../gettext/template.js";
import { isJson, saveRouter } from "../image/save.js";
import { DEFAULT_FILES, findRoutesFile, readRouter } from "./read.js";
import { alternativesReport, localesReport, matchReport, routesReport } from "./reports.js";
import { writeAtomically } from "./write.js";

interface Flags {
  json?: boolean;
  locales?: boolean;
  host?: string;
  method?: string;
  out?: string;
}

function complain(message: string): void {
  console.error(
    `waytrie: ${printable(
      message
        .trim()
        .replace(/^error: /, "")
        .replace(/\s*\n\s*/g, " "),
    )}`,
  );
}

const program = new Command("waytrie")
  .description("Inspect a file of routes, extract its texts, or compile it to an image.")
  .version(createRequire(import.meta.url)("../../package.json").version)
  .configureOutput({ outputError: complain })
  .exitOverride();

function command(usage: string, description: string): Command {
  const file = new Argument(
    "[file]",
    `a .ts, .js or .json file of routes (default: ${DEFAULT_FILES.join(", ")})`,
  );
  return program.command(usage).description(description).addArgument(file);
}

command("routes", "list the routes")
  .option("--json", "as JSON")
  .option("--locales", "as a grid of pages by locale")
  .action(async (file: string | undefined, flags: Flags) => {
    if (flags.json && flags.locales)
      program.error("--json and --locales are two formats. Pass one.");
    const router = await readRouter(findRoutesFile(file));
    if (!flags.json)
      return console.log(flags.locales ? localesReport(router) : routesReport(router));
    const jsonOnly = (record: object): object =>
      Object.fromEntries(Object.entries(record).filter(([, value]) => isJson(value)));
    const routes = router.routes.map((route) =>
      jsonOnly({ ...route, attrs: jsonOnly(route.attrs) }),
    );
    console.log(JSON.stringify(routes, null, 2));
  });

command("match <method> <url>", "show the decision on a request, and the routes that lost")
  .option("--host <host>", "the request's host, if the URL is a path")
  .action(async (method: string, url: string, file: string | undefined, { host }: Flags) => {
    const router = await readRouter(findRoutesFile(file));
    const request = [method.toUpperCase(), url, host] as const;
    const decision = router.resolve(...request);
    console.log(matchReport(decision, router.matchAll(...request).slice(1)));
    if (decision.status >= 400) process.exitCode = 1;
  });

command("alternatives <url>", "list a URL's page in each of its branches")
  .option("--method <method>", "the request's method", "GET")
  .option("--host <host>", "the request's host, if the URL is a path")
  .action(async (url: string, file: string | undefined, { method = "GET", host }: Flags) => {
    const router = await readRouter(findRoutesFile(file));
    const alternatives = router.alternatives(url, { method: method.toUpperCase(), host });
    if (alternatives.length > 0) return console.log(alternativesReport(alternatives));
    complain(`No route matches ${method} ${url}. "waytrie routes" lists them.`);
    process.exitCode = 1;
  });

command("extract", "write the routes' texts as a gettext template")
  .option("-o, --out <file>", "where to write it, instead of standard output")
  .action(async (file: string | undefined, { out }: Flags) => {
    const source = findRoutesFile(file);
    const template = extractTemplate(await readRouter(source));
    if (out) writeAtomically(out, template, source);
    else process.stdout.write(template);
  });

command("build", "compile the routes to an image")
  .option("-o, --out <file>", "where to write it", "routes.bin")
  .action(async (file: string | undefined, { out }: Required<Flags>) => {
    const source = findRoutesFile(file);
    const router = await readRouter(source);
    const image = saveRouter(router);
    writeAtomically(out, image, source);
    console.log(`${out}: ${router.routes.length} routes, ${image.length} bytes`);
    const unstored = router.routes.filter(({ data }) => data !== undefined && !isJson(data)).length;
    if (unstored > 0)
      console.log(
        `The data of ${unstored} of them is not JSON. Supply it with loadRouter(bytes, { data }).`,
      );
  });

// A reader such as `head` may leave before the end.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") complain(error.message);
  process.exit(error.code === "EPIPE" ? 0 : 2);
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError))
    complain(error instanceof Error ? error.message : String(error));
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
