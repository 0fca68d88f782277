import { expectTypeOf, test } from "vitest";
import { createRouter } from "waytrie";
import { createHandler, type MiddlewareContext } from "waytrie/fetch";
import { security } from "waytrie/openapi";

interface App {
  platform: [env: { TOKEN: string }];
  state: { user?: string };
}
const router = createRouter([{ path: "/:id", name: "a" }]);

test("a scheme needs no annotation", () => {
  const isValid = async (_: Request, scopes: string[]) => scopes.length === 0;
  createHandler(router, {
    pipelines: {
      security: [security({ bearer: (context, scopes) => isValid(context.request, scopes) })],
    },
    handlers: { a: ({ params }) => new Response(params.id) },
  });
  // @ts-expect-error: a token is not `true`
  security({ bearer: ({ request }) => request.headers.get("authorization") });
});

test("the handler takes the app's types from a scheme, or gives them to it", () => {
  const bearer = ({ platform }: MiddlewareContext<unknown, App>) => platform[0].TOKEN === "";
  createHandler(router, {
    pipelines: { security: [security({ bearer })] },
    handlers: {
      a: ({ state }) => {
        expectTypeOf(state.user).toEqualTypeOf<string | undefined>();
        return new Response();
      },
    },
  });
  createHandler<typeof router, App>(router, {
    pipelines: { security: [security({ bearer: ({ platform }) => platform[0].TOKEN === "" })] },
  });
});
