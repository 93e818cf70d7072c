// What the extension and the web page both offer, in their words.
import type { Format, Imported, Labels } from './protocol';

export const EXPORTS: { label: string; description?: string; format: Format; extension: string }[] =
  [
    { label: 'Picture', description: 'SVG or PNG', format: 'svg', extension: 'svg' },
    { label: 'TikZ', description: 'for LaTeX', format: 'tikz', extension: 'tex' },
    { label: 'JFLAP', format: 'jff', extension: 'jff' },
    { label: 'Graphviz', description: 'DOT', format: 'dot', extension: 'dot' },
    { label: 'Mermaid', description: 'for Markdown', format: 'mermaid', extension: 'mmd' },
    { label: 'JSON', format: 'json', extension: 'json' },
    { label: 'Regular expression', format: 'regex', extension: 're' },
    { label: 'AT&T text', description: 'for OpenFst', format: 'att', extension: 'att' },
    { label: 'Nerode table', format: 'table', extension: 'table.dfa' },
    { label: 'Nerode list', format: 'dfa', extension: 'list.dfa' },
  ];

/** The ways to read a file's doubtful labels, the likeliest first. */
export function labelReadings({
  warnings,
}: Imported): { labels: Labels; label: string; detail: string }[] {
  const readings = [
    { labels: 'list', label: 'As lists', detail: '0,1 is 0 or 1; a-z is a range; λ is ε' },
    { labels: 'symbol', label: 'As symbols', detail: 'Each label, such as coin, is one symbol' },
    {
      labels: 'exact',
      label: 'Exactly as written',
      detail: 'JFLAP reads 0,1 as three characters in a row; in Graphviz, a-z is one symbol',
    },
  ] as const;
  const votes = ({ labels }: { labels: Labels }): number =>
    warnings.filter(({ meant }) => meant === labels).length;
  const asMealy = [
    { labels: 'mealy', label: 'As a Mealy machine', detail: 'a/0 is the input a and the output 0' },
    { labels: 'exact', label: 'As traces', detail: 'a/0 is one symbol, and every state accepts' },
  ] as const;
  if (votes(asMealy[0]) > 0) return [...asMealy];
  return readings.toSorted((a, b) => votes(b) - votes(a));
}
