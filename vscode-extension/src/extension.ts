// The entry point where extensions run in Node.
import type * as vscode from 'vscode';
import 'vscode-languageclient/node';
import { activateOn, type Api } from './activation';
import { spawnInNode } from '../../client/src/builtIn/nodeThread';
import { startJar } from './server/jar';

export { deactivate } from './activation';

export function activate(extension: vscode.ExtensionContext): Api {
  return activateOn({ spawn: spawnInNode, startJar }, extension);
}
