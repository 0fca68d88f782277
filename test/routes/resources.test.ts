import { expect, test } from "vitest";
import { createRouter, resources } from "waytrie";
import { routeErrorOf } from "../route-error.ts";

const list = (scope) =>
  createRouter([scope]).routes.map(({ method, path, name }) => `${method} ${path} ${name}`);

test("a resource has Phoenix's routes", () => {
  expect(list(resources("/users", { name: "user" }))).toEqual([
    "GET /users user.index",
    "GET /users/new user.new",
    "POST /users user.create",
    "GET /users/:id user.show",
    "GET /users/:id/edit user.edit",
    "PATCH /users/:id user.update",
    "PUT /users/:id user.update",
    "DELETE /users/:id user.delete",
  ]);
});

test("resources nest under a member", () => {
  const posts = resources("/posts", {
    name: "post",
    only: ["index", "show"],
    param: "slug([a-z]+)",
  });
  expect(list(resources("/users", { name: "user", only: [], routes: [posts] }))).toEqual([
    "GET /users/:userId/posts user.post.index",
    "GET /users/:userId/posts/:slug([a-z]+) user.post.show",
  ]);
});

test("a singleton has no index and no param", () => {
  const options = {
    name: "account",
    singleton: true,
    except: ["new", "create", "update"],
    routes: [{ path: "/keys" }],
  };
  expect(list(resources("/account", options))).toEqual([
    "GET /account account.show",
    "GET /account/edit account.edit",
    "DELETE /account account.delete",
    "* /account/keys undefined",
  ]);
});

test("data goes to its action", () => {
  const router = createRouter([
    resources("/users", { name: "user", data: { show: 1, update: 2 } }),
  ]);
  expect(
    ["GET", "PUT", "DELETE"].map((method) => router.match(method, "/users/7").route.data),
  ).toEqual([1, 2, undefined]);
});

test.each([
  [{}, "has no name"],
  [{ name: "user", only: ["list"] }, "a list of actions: index, new"],
  [{ name: "user", data: { shw: 1 } }, 'Did you mean "show"?'],
  [{ name: "user", singleton: true, only: ["index"] }, 'Use "show"'],
])("%j is refused", (options, words) => {
  expect(routeErrorOf(() => resources("/users", options)).message).toContain(words);
});

test("pipelines, attrs and a host hold for every action, and for nested routes", () => {
  const shared = { pipelines: ["auth"], attrs: { tier: 1 }, host: "api.test" };
  const { routes } = createRouter([
    resources("/users", { name: "user", only: ["show"], routes: [{ path: "/keys" }], ...shared }),
  ]);
  expect(routes).toMatchObject([shared, shared]);
});

test("a key that is far from every option gets the list, not a guess", () => {
  const { message } = routeErrorOf(() => resources("/users", { name: "user", middleware: [] }));
  expect(message).toContain('unknown key "middleware". Use one such as "name", "only"');
});
