import type { Command } from './command';

export const restartServer: Command = {
  id: 'nerode.restartServer',
  run: ({ server }) => server.restart(),
};

export const showLog: Command = {
  id: 'nerode.showLog',
  run: ({ log }) => log.show(),
};
