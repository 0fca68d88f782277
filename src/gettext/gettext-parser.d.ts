// The package ships no types. These cover what we call.

declare module "gettext-parser" {
  interface Entry {
    msgid: string;
    msgstr: string[];
    comments?: { extracted?: string };
  }

  interface Table {
    charset: string;
    headers: Record<string, string>;
    /** By context, then by id. */
    translations: Record<string, Record<string, Entry>>;
  }

  export const po: {
    compile(table: Table): Uint8Array;
  };
}
