// Compiles the benchmarks' table of GitHub's REST API, and matches a few requests, or the one on the command line.

import { createRouter } from "waytrie";
import { githubRoutes } from "../bench/tables/github.ts";
import { plainOnly } from "../bench/tables/table.ts";

const SAMPLES = [
  ["GET", "/repos/octocat/hello-world/issues/1347?state=open"],
  ["GET", "https://api.github.com/repos/octocat/hello-world/compare/main...feature%2Flogin"],
  ["DELETE", "/users/octocat"],
  ["GET", "/no/such/thing"],
];

const given = process.argv.slice(2);
if (given.length > 2) {
  console.error("Too many arguments. Write: npm start -- GET /users/octocat");
  process.exit(2);
}

const router = createRouter(plainOnly(githubRoutes()));
console.log(`${router.routes.length} routes of GitHub's REST API`);

for (const [method, url] of given.length > 0 ? [["GET", ...given].slice(-2)] : SAMPLES) {
  const decision = router.resolve(method.toUpperCase(), url);
  console.log(`\n${method} ${url}`);
  if (decision.status === 200) {
    console.log(`  ${decision.route.path} (${decision.route.data})`);
    console.log(`  ${JSON.stringify(decision.params)}`);
  } else {
    console.log(`  ${Object.values(decision).join(" ")}`);
  }
}
