import { expect } from "vitest";
import { createRouter } from "waytrie";
import { fromOpenApi } from "waytrie/openapi";

export const documentOf = (...templates) => ({
  openapi: "3.1.0",
  paths: Object.fromEntries(templates.map((template) => [template, { get: {} }])),
});

export function routerOf(document, options) {
  const imported = fromOpenApi(document, options);
  expect(JSON.parse(JSON.stringify(imported))).toStrictEqual(imported);
  return createRouter(imported.routes, imported.options);
}

export function reportsOf(document, options) {
  const reports = [];
  fromOpenApi(document, { ...options, onSkip: ({ message }) => reports.push(message) });
  return reports;
}
