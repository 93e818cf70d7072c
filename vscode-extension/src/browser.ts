// The entry point where extensions run in a web worker, as on vscode.dev.
import type * as vscode from 'vscode';
import 'vscode-languageclient/browser';
import { activateOn, type Api } from './activation';
import { spawnInBrowser } from '../../client/src/builtIn/browserThread';

export { deactivate } from './activation';

export function activate(extension: vscode.ExtensionContext): Api {
  return activateOn({ spawn: spawnInBrowser }, extension);
}
