import { defineMiddleware } from "astro:middleware";
import { localizer } from "./lib/i18n";

export const onRequest = defineMiddleware(async ({ request, isPrerendered }, next) => {
  if (isPrerendered) return next();
  const { redirect, path, headers } = localizer.visit(request);
  if (redirect) return redirect;
  const response = await next(path);
  for (const [name, value] of headers) response.headers.append(name, value);
  return response;
});
