import type { Command } from './command';
import { targetDocument } from './target';

export const openDiagram: Command = {
  id: 'nerode.openDiagram',
  async run({ diagrams }, uri, name) {
    await diagrams.open(await targetDocument(uri), typeof name === 'string' ? name : undefined);
  },
};
