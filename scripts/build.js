// Builds dist/: the matcher, its embedded twin, and the TypeScript.

import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { embed } from "./embed.js";
import { runTool } from "./tools.js";

/**
 * Puts the layout's numbers in place of their names. V8 loads and checks an imported constant at
 * every use, and bundlers inline only some of them.
 * @returns {Promise<void>}
 */
async function inlineLayout() {
  const layout = await import("../dist/engine/layout.js");
  const define = Object.fromEntries(
    Object.entries(layout).map(([name, value]) => [name, `${value}`]),
  );
  for (const file of readdirSync("dist", { recursive: true }).filter((name) =>
    name.endsWith(".js"),
  )) {
    const source = readFileSync(`dist/${file}`, "utf8");
    const rest = source.replace(/^import \{[^}]*\} from "[./a-z]*\/layout\.js";\n/m, "");
    if (rest !== source) writeFileSync(`dist/${file}`, transformSync(rest, { define }).code);
  }
}

rmSync("dist", { recursive: true, force: true });
runTool("assemblyscript", "asc", ["--target", "release"]);
writeFileSync(
  "dist/engine/module/bytes.js",
  embed(readFileSync("dist/engine/module/matcher.wasm")),
);
runTool("typescript", "tsc", []);
await inlineLayout();
chmodSync("dist/cli/main.js", 0o755);
