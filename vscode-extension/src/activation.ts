import * as vscode from 'vscode';
import { commands } from './commands';
import { register } from './commands/command';
import { Diagrams } from './diagram/diagrams';
import { registerJflapViewer } from './diagram/jflapViewer';
import { type Platform, Server } from './server/server';

let server: Server | undefined;

export function activateOn(platform: Platform, extension: vscode.ExtensionContext): void {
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
    ...commands.map((command) => register(command, services)),
  );
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await server?.close();
}
