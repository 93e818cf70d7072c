// The three conversions that a course is about: what each would give, and how it is carried out.
import type { Drawn } from '../protocol';
import type { DiagramHost } from './controller';
import type { Conversion, Offer } from './messages';

/** The worked solution that shows its steps, and the server's command that changes the text. */
export const CONVERSIONS: Record<Conversion, { topic: string; command?: string }> = {
  dfa: { topic: 'subsets', command: 'nerode.addDfa' },
  minimal: { topic: 'partitions', command: 'nerode.minimize' },
  regex: { topic: 'elimination' },
};

export async function offerOf(
  conversion: Conversion,
  { textDocument, automaton }: Drawn,
  host: DiagramHost,
  signal?: AbortSignal,
): Promise<Offer> {
  const subject = { textDocument, automaton };
  const offer = (message: string, canApply = false): Offer => ({
    conversion,
    message,
    canApply,
    hasSteps: true,
  });
  if (conversion === 'regex') {
    const params = { ...subject, format: 'regex' as const };
    const { text, warnings } = await host.request('nerode/export', params, signal);
    return { ...offer(warnings.map((each) => `${each}.`).join(' ')), regex: text.trimEnd() };
  }
  const { automata } = await host.request('nerode/automata', { textDocument }, signal);
  const isNfa = automata.some(({ name, kind }) => name === automaton && kind === 'nfa');
  if (conversion === 'dfa')
    return isNfa
      ? offer('The subset construction makes one state for each set of states.', true)
      : { ...offer('It is deterministic already.'), hasSteps: false };
  if (isNfa) return offer("This is the minimal DFA of the NFA's language. The text is unchanged.");
  const [written, minimal] = await Promise.all(
    [false, true].map((minimal) => host.request('nerode/diagram', { ...subject, minimal }, signal)),
  );
  // Minimizing only takes states away, and the summary counts them.
  return written?.graph?.summary === minimal?.graph?.summary
    ? offer('It is minimal already.')
    : offer('The picture shows it minimized. The text is not changed yet.', true);
}
