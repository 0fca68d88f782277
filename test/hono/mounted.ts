// An app with middleware, mounted at a wildcard. It takes Hono as an argument, to suit any version.

export const BASES = [
  "*",
  "/*",
  "/admin/*",
  "/admin/*/",
  "/admin/*/*",
  "/:org/*",
  "/:org{[a-z]+}/*",
];

const WORDS = ["admin", "users", "7", ""];

function pathsUpTo(length) {
  if (length === 0) return [];
  return WORDS.flatMap((word) => ["", ...pathsUpTo(length - 1)].map((rest) => `/${word}${rest}`));
}

// Hono's routers list params in different orders.
const paramsOf = (c) => Object.entries(c.req.param()).sort();

/** A line for each short path: its status, whether the middleware ran, and who answered. */
export function answersOf(Hono, router, base) {
  const sub = new Hono();
  sub.use(async (c, next) => {
    await next();
    c.header("x-seen", "guarded");
  });
  sub.get("/users", (c) => c.text(`users ${paramsOf(c)}`));
  sub.get("/users/:id", (c) => c.text(`user ${paramsOf(c)}`));
  sub.get("/", (c) => c.text("home"));
  const app = new Hono({ router }).route(base, sub);

  return Promise.all(
    pathsUpTo(4).map(async (path) => {
      const response = await app.request(`http://localhost${path}`);
      return `${path} ${response.status} ${response.headers.get("x-seen")} ${await response.text()}`;
    }),
  );
}
