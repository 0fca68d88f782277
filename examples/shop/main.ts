import { serveOnNode, serveOnWorkerd } from "./servers.ts";

const runtime = process.argv[2] ?? "node";
const { origin, stop } = await (runtime === "workerd" ? serveOnWorkerd : serveOnNode)(
  Number(process.env.PORT ?? 8787),
);
console.log(`The shop is at ${origin}, on ${runtime}.`);
for (const signal of ["SIGINT", "SIGTERM"])
  process.once(signal, () => stop().then(() => process.exit()));
