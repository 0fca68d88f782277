// What the races use of a build of waytrie: this one, or a release.

import { createRouter } from "waytrie";
import { createHandler } from "waytrie/fetch";
import { WaytrieRouter } from "waytrie/hono";

export const current = { createRouter, createHandler, WaytrieRouter };

export type Build = typeof current;
