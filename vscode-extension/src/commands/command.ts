import * as vscode from 'vscode';
import type { Diagrams } from '../diagram/diagrams';
import { messageOf, withoutLinks } from '../../../client/src/messages';
import type { Server } from '../server/server';

const PROGRESS_DELAY_MS = 500;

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

/** Runs work that may be slow: after a moment it gets a Cancel button, which ends the command quietly. */
export async function withProgress<T>(
  title: string,
  work: (token: vscode.CancellationToken) => Promise<T>,
): Promise<T> {
  const cancellation = new vscode.CancellationTokenSource();
  const result = work(cancellation.token);
  const timer = setTimeout(() => {
    const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
    void vscode.window.withProgress(options, (_progress, token) => {
      token.onCancellationRequested(() => cancellation.cancel());
      return Promise.allSettled([result]);
    });
  }, PROGRESS_DELAY_MS);
  try {
    return await result;
  } catch (error) {
    throw cancellation.token.isCancellationRequested ? new vscode.CancellationError() : error;
  } finally {
    clearTimeout(timer);
  }
}
