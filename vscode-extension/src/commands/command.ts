import * as vscode from 'vscode';
import type { Diagrams } from '../diagram/diagrams';
import { messageOf, withoutLinks } from '../messages';
import type { Server } from '../server/server';

export interface Services {
  extension: vscode.ExtensionContext;
  server: Server;
  diagrams: Diagrams;
  log: vscode.LogOutputChannel;
}

export interface Command {
  id: string;
  /** The message of an error thrown here is shown to the user. */
  run(services: Services, ...args: unknown[]): Promise<void> | void;
}

export function register(command: Command, services: Services): vscode.Disposable {
  return vscode.commands.registerCommand(command.id, async (...args: unknown[]) => {
    try {
      await command.run(services, ...args);
    } catch (error) {
      if (error instanceof vscode.CancellationError) return;
      void vscode.window.showErrorMessage(withoutLinks(messageOf(error)));
    }
  });
}

/** Runs slow work behind a notification with a Cancel button. Cancelling ends the command quietly. */
export async function withProgress<T>(
  title: string,
  work: (token: vscode.CancellationToken) => Promise<T>,
): Promise<T> {
  return vscode.window.withProgress(
    { title, location: vscode.ProgressLocation.Notification, cancellable: true },
    (_progress, token) =>
      work(token).catch((error: unknown) => {
        throw token.isCancellationRequested ? new vscode.CancellationError() : error;
      }),
  );
}
