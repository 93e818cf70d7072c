import type { Spotlight } from '../../../client/src/diagram/messages';
import type { Command } from './command';
import { targetDocument } from './target';

export const openDiagram: Command = {
  id: 'nerode.openDiagram',
  async run({ diagrams }, uri, name, spotlight) {
    await diagrams.open(
      await targetDocument(uri),
      typeof name === 'string' ? name : undefined,
      name === undefined ? undefined : (spotlight as Spotlight | undefined),
    );
  },
};
