import type { Command } from './command';
import { targetAutomaton, targetDocument } from './target';

export const openDiagram: Command = {
  id: 'nerode.openDiagram',
  async run({ diagrams }, uri, name, spotlight) {
    await diagrams.open(
      await targetDocument(uri),
      typeof name === 'string' ? name : undefined,
      name === undefined || !spotlight ? undefined : { type: 'spotlight', spotlight },
    );
  },
};

export const toRegex: Command = {
  id: 'nerode.toRegex',
  async run({ server, diagrams }, uri, name) {
    const { document, automaton } = await targetAutomaton(server, uri, name);
    await diagrams.open(document, automaton, {
      type: 'spotlight',
      spotlight: { conversion: 'regex' },
    });
  },
};
