// Tells the user how the server is doing: quietly in the status bar, and loudly when it is down.
import * as vscode from 'vscode';

export interface Remedy {
  title: string;
  command: string;
  arguments?: unknown[];
}

export const remedies = {
  download: {
    title: 'Download Java',
    command: 'vscode.open',
    arguments: [vscode.Uri.parse('https://adoptium.net/temurin/releases/')],
  },
  settings: {
    title: 'Open Settings',
    command: 'workbench.action.openSettings',
    arguments: ['nerode.java'],
  },
  log: { title: 'Show Log', command: 'nerode.showLog' },
  restart: { title: 'Restart', command: 'nerode.restartServer' },
} satisfies Record<string, Remedy>;

export class Status implements vscode.Disposable {
  private readonly item = vscode.languages.createLanguageStatusItem('nerode.server', 'dfa');

  constructor(private readonly log: vscode.LogOutputChannel) {
    this.item.name = 'Nerode Language Server';
    this.item.text = 'Nerode';
  }

  starting(): void {
    this.show('starting', vscode.LanguageStatusSeverity.Information, remedies.log);
    this.item.busy = true;
  }

  running(description: string): void {
    this.show(description, vscode.LanguageStatusSeverity.Information, remedies.log);
  }

  failed(message: string, ...offered: Remedy[]): void {
    this.log.error(message);
    this.show('not running', vscode.LanguageStatusSeverity.Error, remedies.restart);
    void vscode.window.showErrorMessage(message, ...offered).then(apply);
  }

  warn(message: string, ...offered: Remedy[]): void {
    this.log.warn(message);
    void vscode.window.showWarningMessage(message, ...offered).then(apply);
  }

  dispose(): void {
    this.item.dispose();
  }

  private show(detail: string, severity: vscode.LanguageStatusSeverity, command: Remedy): void {
    Object.assign(this.item, { detail, severity, command, busy: false });
  }
}

async function apply(remedy: Remedy | undefined): Promise<void> {
  if (remedy) await vscode.commands.executeCommand(remedy.command, ...(remedy.arguments ?? []));
}
