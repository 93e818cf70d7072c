import type { Command } from './command';
import { compareWith } from './compareWith';
import { explain } from './explain';
import { copyAsTikz, exportAs } from './exportAs';
import { importFile } from './importFile';
import { newAutomaton, newEmptyAutomaton } from './newAutomaton';
import { openDiagram, toRegex } from './openDiagram';
import { copyPracticeLink, savePracticePage } from './practice';
import { restartServer, showLog } from './serverCommands';
import { showNotation } from './showNotation';
import { tryOut } from './tryOut';

/**
 * To add a command, list it here and under `contributes.commands` in package.json. The server is
 * told these ids, and offers a code lens only for a command that is here.
 */
export const commands: Command[] = [
  compareWith,
  explain,
  copyAsTikz,
  copyPracticeLink,
  exportAs,
  importFile,
  newAutomaton,
  newEmptyAutomaton,
  openDiagram,
  restartServer,
  savePracticePage,
  showLog,
  showNotation,
  toRegex,
  tryOut,
];
