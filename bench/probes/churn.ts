// Resident memory after each fifth of 50,000 routers made and dropped, and of 50 million matches.

import { createRouter } from "waytrie";
import { settledMemory } from "./settled.ts";

const router = createRouter([
  { path: "/users/:id" },
  { path: "/files/*path" },
  { path: "/:name.:ext" },
]);
const urls = ["/users/7", "/files/a/b", "/caf%C3%A9.png", "/users/a-longer-name-than-most?page=2"];

async function watch(count: number, step: (index: number) => unknown): Promise<number[]> {
  const resident: number[] = [];
  for (let index = 1; index <= count; index++) {
    if (!step(index)) throw new Error(`Step ${index} found no match.`);
    if (index % (count / 5) === 0) resident.push((await settledMemory()).rss);
  }
  return resident;
}

console.log(
  JSON.stringify({
    "50,000 routers": await watch(50_000, (id) =>
      createRouter([{ path: `/r${id}/:p${id}` }]).match("GET", `/r${id}/7`),
    ),
    "50 million matches": await watch(50_000_000, (index) => router.match("GET", urls[index & 3])),
  }),
);
