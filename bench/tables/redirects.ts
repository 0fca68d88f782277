// Made-up redirect lists, in which a tenth of the rules have params.

export interface BenchRule {
  source: string;
  destination: string;
}

const SECTIONS = "blog docs help news shop guides events legal".split(" ");
const WORDS = "green black tea brewing water kettle guide history harvest storage taste".split(" ");

export function redirectRules(count: number): BenchRule[] {
  return Array.from({ length: count }, (_, index) => {
    const words = [index, index >> 2, index >> 5].map((each) => WORDS[each % WORDS.length]);
    const page = `${words.join("-")}-${index}`;
    const section = SECTIONS[(index >> 1) % SECTIONS.length];
    if (index % 10 !== 0)
      return { source: `/${section}/${page}`, destination: `/articles/${page}` };
    return index % 20 === 0
      ? { source: `/${section}/${page}/*`, destination: `/archive/${index}/:splat` }
      : { source: `/${section}/${page}/:id`, destination: `/items/${index}/:id` };
  });
}

export function redirectsText(rules: BenchRule[]): string {
  return rules.map(({ source, destination }) => `${source} ${destination} 301`).join("\n");
}
