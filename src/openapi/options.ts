// The options of `fromOpenApi`.

import { BOOLEAN, type Fields, FUNCTION } from "../routes/fields.js";
import type { SkipOption } from "../routes/imported.js";

export interface OpenApiOptions extends SkipOption {
  /** Gives a route's data, from its operation as the document has it. */
  readonly data?: ((operation: Record<string, unknown>) => unknown) | undefined;
  /** Each operation that has requirements names the pipeline "security". */
  readonly security?: boolean | undefined;
  /** A path param's type, `enum`, `format: uuid` or `pattern` becomes its constraint. */
  readonly constraints?: boolean | undefined;
}

export const OPENAPI_OPTIONS: Fields = {
  onSkip: FUNCTION,
  data: FUNCTION,
  security: BOOLEAN,
  constraints: BOOLEAN,
};
