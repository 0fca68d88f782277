// Compiles a host pattern into a function from values to the "scheme://host:port" of a link.

import { SUBDOMAINS } from "../engine/layout.js";
import type { Params } from "../engine/params.js";
import { quote, RouteError } from "../error.js";
import type { Host } from "../pattern/host.js";
import type { Segment } from "../pattern/segment.js";
import { type Base, canonicalHost } from "../url/origin.js";
import { filledText, valueIn } from "./path.js";
import { createReadBack } from "./read-back.js";
import { refuseValue, type Values } from "./values.js";

export type OriginBuilder = (values: Values, base: Base | undefined) => string;

export function refuseWithoutOrigin(route: string): never {
  throw new RouteError(
    "no-origin",
    'its host is not known in full. Set the router\'s "origin" option.',
    route,
  );
}

/** `route` is the host pattern's text, for errors. */
export function compileOrigin(host: Host, route: string): OriginBuilder {
  const readBack = createReadBack({ host, segments: [], optionals: 0 }, route, 0);
  const open = host.labels.findIndex((label) => label.kind === SUBDOMAINS);

  function writeLabel({ parts }: Segment, values: Values, written: Params): string {
    const texts = parts.map((part) => {
      if (typeof part === "string") return part;
      const text = filledText(valueIn(values, part.name), part.name, route);
      written[part.name] = text;
      return /^[a-z\d_-]+$/.test(text)
        ? text
        : refuseValue(part.name, text, route, 'A host label takes only a-z, 0-9, "-" and "_"');
    });
    return texts.join("");
  }

  return (values, base) => {
    const written: Params = {};
    let name = host.labels.map((label) => writeLabel(label, values, written)).join(".");
    if (open >= 0) {
      const { hostname } = base ?? refuseWithoutOrigin(route);
      // "admin." goes before the base. For "*.example.com" the base itself has to fit.
      name = name.endsWith(".") && !hostname.startsWith(name) ? name + hostname : hostname;
    }
    if (canonicalHost(name) !== name) {
      throw new RouteError(
        "bad-value",
        `${quote(name)} is no valid host. Change the values.`,
        route,
      );
    }
    readBack(written, "/", name);
    const inheritsPort = base?.port && `.${name}`.endsWith(`.${base.hostname}`);
    return new URL(
      `${base?.protocol ?? "https:"}//${name}${host.port || (inheritsPort ? `:${base.port}` : "")}`,
    ).origin;
  };
}
