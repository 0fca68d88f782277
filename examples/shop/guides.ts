// Articles, whose slugs are translated along with their text.

import type { Params, Route } from "waytrie";

export interface Guide {
  readonly slug: string;
  readonly title: string;
  readonly text: string;
}

/** Each by locale. This one has no French yet. */
export const guides: Partial<Record<string, Guide>>[] = [
  {
    en: { slug: "green-tea", title: "Brewing green tea", text: "Two minutes, at 70 °C." },
    nl: { slug: "groene-thee", title: "Groene thee zetten", text: "Twee minuten, op 70 °C." },
    de: { slug: "grüner-tee", title: "Grünen Tee zubereiten", text: "Zwei Minuten, bei 70 °C." },
  },
];

/** The params of a page in another language, or `null` if it has not been translated. */
export function translateParams({ name, attrs }: Route, params: Params): Params | null {
  if (name !== "guide") return params;
  const guide = guides.find((each) => Object.values(each).some((one) => one?.slug === params.slug));
  const slug = guide?.[`${attrs.locale}`]?.slug;
  return slug ? { slug } : null;
}
