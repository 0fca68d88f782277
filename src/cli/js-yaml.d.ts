// What we use of js-yaml 4. The published types lack its limit on merges.

declare module "js-yaml" {
  interface Schema {
    extend(more: { implicit: unknown[] }): Schema;
  }
  export const CORE_SCHEMA: Schema;
  export const types: { merge: unknown };
  export function loadAll(
    text: string,
    options: { schema: Schema; maxTotalMergeKeys: number },
  ): unknown[];
  export class YAMLException extends Error {
    reason: string;
    mark?: { line: number };
  }
}
