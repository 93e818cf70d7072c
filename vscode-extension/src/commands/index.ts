import type { Command } from './command';
import { compareWith } from './compareWith';
import { explain } from './explain';
import { copyAsTikz, exportAs } from './exportAs';
import { importFile } from './importFile';
import { newAutomaton } from './newAutomaton';
import { openDiagram } from './openDiagram';
import { restartServer, showLog } from './serverCommands';

/**
 * To add a command, list it here and under `contributes.commands` in package.json. The server is
 * told these ids, and offers a code lens only for a command that is here.
 */
export const commands: Command[] = [
  compareWith,
  explain,
  copyAsTikz,
  exportAs,
  importFile,
  newAutomaton,
  openDiagram,
  restartServer,
  showLog,
];
