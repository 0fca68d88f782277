// Builds dist/: the matcher, its base64 twin, and the TypeScript.

import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { runTool } from "./tools.js";

rmSync("dist", { recursive: true, force: true });
runTool("assemblyscript", "asc", ["--target", "release"]);
const matcher = readFileSync("dist/engine/module/matcher.wasm", "base64");
writeFileSync("dist/engine/module/bytes.js", `export default "${matcher}";\n`);
runTool("typescript", "tsc", []);
if (existsSync("dist/cli/main.js")) chmodSync("dist/cli/main.js", 0o755);
