// Builds the image, and serves the Worker on loopback. Port 0 is any free one.

import { type Server, startWorker } from "../../runtimes/workerd.ts";
import { run } from "../../scripts/tools.js";

const FOLDER = "examples/redirects";

export function serveRedirects(port: number): Promise<Server> {
  run(process.execPath, [
    "dist/cli/main.js",
    "build",
    `${FOLDER}/_redirects`,
    "-o",
    `${FOLDER}/routes.bin`,
  ]);
  return startWorker(`${FOLDER}/worker.ts`, { port, assets: `${FOLDER}/public` });
}
