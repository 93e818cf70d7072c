import * as vscode from 'vscode';
import { commands } from './commands';
import { register } from './commands/command';
import { Diagrams } from './diagram/diagrams';
import { registerJflapViewer } from './diagram/jflapViewer';
import { welcomeInEmptyFiles } from './language/emptyFile';
import { Fences } from './markdown/fences';
import { type Platform, Server } from './server/server';

let server: Server | undefined;

/** What VS Code's Markdown preview calls. */
export interface Api {
  extendMarkdownIt: Fences['extend'];
}

export function activateOn(platform: Platform, extension: vscode.ExtensionContext): Api {
  const log = vscode.window.createOutputChannel('Nerode', { log: true });
  server = new Server(
    platform,
    extension,
    log,
    commands.map((command) => command.id),
  );
  const diagrams = new Diagrams(extension.extensionUri, server);
  const services = { extension, server, diagrams, log };
  extension.subscriptions.push(
    diagrams,
    registerJflapViewer(extension.extensionUri, server),
    welcomeInEmptyFiles(),
    ...commands.map((command) => register(command, services)),
  );
  server.startWhenNeeded();
  const fences = new Fences(server);
  return { extendMarkdownIt: (markdown) => fences.extend(markdown) };
}

export async function deactivate(): Promise<void> {
  await server?.close();
}
