import * as vscode from 'vscode';
import { nameOf, saveBeside } from '../commands/files';
import { cursorIn, editorOf } from '../commands/target';
import type { Position } from '../../../client/src/protocol';
import type { Server } from '../server/server';
import { DiagramController } from '../../../client/src/diagram/controller';
import type { ControllerMessage, ViewMessage } from '../../../client/src/diagram/messages';
import { fillWindow } from './lecture';
import { loadView } from './page';

/** The diagram beside the text. It follows the active .dfa editor. */
export class DiagramPanel {
  private readonly controller: DiagramController;
  /** What a command has for the view, once that has loaded. */
  private waiting: ControllerMessage | undefined;
  private isLoaded = false;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    root: vscode.Uri,
    server: Server,
    private document: vscode.TextDocument,
  ) {
    panel.iconPath = vscode.Uri.joinPath(root, 'media', 'file.svg');
    loadView(panel.webview, root);
    const controller = (this.controller = new DiagramController(
      {
        request: async (method, params, signal) => {
          if (!panel.visible) throw new Error('The diagram is not up to date yet.');
          await this.reopen();
          return server.requestUntil(method, params, signal);
        },
        show: (message) => panel.visible && void panel.webview.postMessage(message),
        save: (name, bytes) => saveBeside(this.document.uri, name, bytes),
        editor: {
          apply: (edit) => server.applyEdit(edit),
          execute: async (command, args) => vscode.commands.executeCommand(command, ...args),
          explain: async (automaton, topic) =>
            vscode.commands.executeCommand('nerode.explain', this.document.uri, automaton, topic),
          reveal: (position) => this.reveal(position),
          step: (direction) => this.step(direction),
          saveText: () => this.saveText(),
        },
      },
      { uri: document.uri.toString() },
    ));
    const listeners = [
      panel.webview.onDidReceiveMessage((message: ViewMessage) => {
        this.isLoaded = true;
        this.deliver();
        if (message.type === 'lecture') void fillWindow(panel, message.isOn);
        else controller.receive(message);
      }),
      panel.onDidChangeViewState(() => controller.refreshSoon()),
      server.onDidRestart(() => controller.refreshSoon()),
      vscode.workspace.onDidChangeTextDocument(({ document: changed, contentChanges, reason }) => {
        if (changed === this.document && contentChanges.length > 0)
          controller.textChanged(reason !== undefined);
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor?.document.languageId !== 'dfa') return;
        this.follow(
          editor.document,
          editor.document === this.document ? controller.chosen : undefined,
        );
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
        if (textEditor.document !== this.document) return;
        // An edit that merely shifts the cursor has no kind.
        this.follow(this.document, kind === undefined ? controller.chosen : undefined);
      }),
    ];
    panel.onDidDispose(() => {
      controller.abandon();
      vscode.Disposable.from(...listeners).dispose();
    });
    this.follow(document, undefined);
  }

  show(document: vscode.TextDocument, automaton?: string, message?: ControllerMessage): void {
    this.panel.reveal(undefined, message?.type !== 'open-export');
    this.follow(document, automaton);
    this.waiting = message;
    this.deliver();
  }

  private deliver(): void {
    if (!this.isLoaded || !this.waiting) return;
    void this.panel.webview.postMessage(this.waiting);
    this.waiting = undefined;
  }

  private follow(document: vscode.TextDocument, chosen: string | undefined): void {
    if (document !== this.document) void this.panel.webview.postMessage({ type: 'leaving' });
    this.document = document;
    this.controller.follow({ uri: document.uri.toString() }, cursorIn(document), chosen);
    this.panel.title = `Diagram: ${nameOf(document.uri)}`;
  }

  /** VS Code closes a document that no editor shows, and the server then forgets it. */
  private async reopen(): Promise<void> {
    if (!this.document.isClosed) return;
    if (this.document.isUntitled) throw new Error('The file has been closed.');
    this.document = await vscode.workspace.openTextDocument(this.document.uri);
  }

  private async reveal({ line, character }: Position): Promise<void> {
    const editor = await this.showText(true);
    editor.selection = new vscode.Selection(line, character, line, character);
    editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }

  /** Undo goes to the editor that has the focus. */
  private async step(direction: 'undo' | 'redo'): Promise<void> {
    await this.showText(false);
    await vscode.commands.executeCommand(direction);
    this.panel.reveal();
  }

  private async saveText(): Promise<void> {
    if (!this.document.isUntitled) {
      await this.document.save();
      return;
    }
    // Only a file that is in an editor can be asked for a name.
    await this.showText(true);
    await vscode.workspace.save(this.document.uri);
  }

  private showText(preserveFocus: boolean): Thenable<vscode.TextEditor> {
    const { One, Two } = vscode.ViewColumn;
    const viewColumn =
      editorOf(this.document)?.viewColumn ?? (this.panel.viewColumn === One ? Two : One);
    return vscode.window.showTextDocument(this.document, { viewColumn, preserveFocus });
  }
}
