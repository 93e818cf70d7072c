import path from 'node:path';
import * as vscode from 'vscode';
import { cursorIn, editorOf } from '../commands/target';
import { messageOf, withoutLinks } from '../messages';
import type { Diagram, Position } from '../protocol';
import type { Server } from '../server/server';
import type { Controls, Outcome, PageMessage, View } from './messages';
import { pageHtml } from './page';

/** Just long enough to join an edit with the cursor move that follows it. */
const SETTLE_MS = 30;

/** Follows the active .dfa editor: asks the server what to show, and passes it to the page. */
export class DiagramPanel {
  private controls: Controls = { minimal: false, selected: [] };
  private cursor: Position | undefined;
  /** An automaton picked by name. It holds until the cursor moves. */
  private chosen: string | undefined;
  /** The last state that was under the cursor or clicked. */
  private focus: string | undefined;
  private shown: View | undefined;
  private timer: NodeJS.Timeout | undefined;
  private pending: vscode.CancellationTokenSource | undefined;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    root: vscode.Uri,
    private readonly server: Server,
    private document: vscode.TextDocument,
  ) {
    panel.iconPath = vscode.Uri.joinPath(root, 'media', 'file.svg');
    panel.webview.options = {
      enableScripts: true,
      localResourceRoots: [vscode.Uri.joinPath(root, 'dist')],
    };
    panel.webview.html = pageHtml(panel.webview, root);
    const listeners = [
      panel.webview.onDidReceiveMessage((message: PageMessage) =>
        this.receive(message).catch((error: unknown) =>
          vscode.window.showErrorMessage(withoutLinks(messageOf(error))),
        ),
      ),
      panel.onDidChangeViewState(() => this.refreshSoon()),
      server.onDidRestart(() => this.refreshSoon()),
      vscode.workspace.onDidChangeTextDocument((event) => {
        if (event.document === this.document) this.refreshSoon();
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor?.document.languageId === 'dfa') this.follow(editor.document, this.chosen);
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
        if (textEditor.document !== this.document) return;
        // An edit that merely shifts the cursor has no kind.
        this.follow(this.document, kind === undefined ? this.chosen : undefined);
      }),
    ];
    panel.onDidDispose(() => {
      this.abandon();
      vscode.Disposable.from(...listeners).dispose();
    });
    this.follow(document, undefined);
  }

  show(document: vscode.TextDocument, automaton: string | undefined): void {
    this.follow(document, undefined);
    this.chosen = automaton;
    this.panel.reveal(undefined, true);
  }

  private follow(document: vscode.TextDocument, chosen: string | undefined): void {
    const same = document === this.document;
    this.chosen = same ? chosen : undefined;
    this.focus = same ? this.focus : undefined;
    this.cursor = cursorIn(document) ?? (same ? this.cursor : undefined);
    this.document = document;
    this.panel.title = `Diagram: ${path.posix.basename(document.uri.path)}`;
    this.refreshSoon();
  }

  private async receive(message: PageMessage): Promise<void> {
    switch (message.type) {
      case 'controls':
        this.controls = message.controls;
        this.refreshSoon();
        return;
      case 'choose':
        this.follow(this.document, message.automaton);
        return;
      case 'reveal':
        return this.reveal(message.state);
      case 'merge':
        return this.merge();
      case 'save':
        return this.save(message.svg);
    }
  }

  private abandon(): void {
    clearTimeout(this.timer);
    this.pending?.cancel();
  }

  private refreshSoon(): void {
    this.abandon();
    if (this.panel.visible) this.timer = setTimeout(() => void this.refresh(), SETTLE_MS);
  }

  private async refresh(): Promise<void> {
    const { token } = (this.pending = new vscode.CancellationTokenSource());
    const view = await this.query(token);
    if (token.isCancellationRequested) return;
    this.shown = view;
    this.focus = view.diagram.current ?? this.focus;
    await this.panel.webview.postMessage(view);
  }

  private async query(token: vscode.CancellationToken): Promise<View> {
    const { controls, server } = this;
    const {
      minimal,
      input,
      selected: [first, second],
    } = controls;
    const uri = this.document.uri.toString();
    const diagram = await this.diagram(token).catch((error: unknown): Diagram => ({
      automata: this.shown?.uri === uri ? this.shown.diagram.automata : [],
      automaton: this.shown?.uri === uri ? this.shown.diagram.automaton : undefined,
      problem: messageOf(error),
    }));
    const view: View = { uri, controls, diagram };
    if (!diagram.graph) return view;
    const drawn = { textDocument: { uri }, automaton: diagram.automaton, minimal };
    if (first !== undefined && second !== undefined) {
      view.distinction = await outcome(
        server.request('nerode/distinguish', { ...drawn, states: [first, second] }, token),
      );
    } else if (input !== undefined) {
      view.run = await outcome(server.request('nerode/run', { ...drawn, input }, token));
    }
    return view;
  }

  private async diagram(token: vscode.CancellationToken): Promise<Diagram> {
    // VS Code closes a document that no editor shows, and the server then forgets it.
    if (this.document.isClosed) {
      if (this.document.isUntitled) throw new Error('The file has been closed.');
      this.document = await vscode.workspace.openTextDocument(this.document.uri);
    }
    const params = {
      textDocument: { uri: this.document.uri.toString() },
      automaton: this.chosen,
      minimal: this.controls.minimal,
      position: this.cursor,
      focus: this.focus,
    };
    return this.server.request('nerode/diagram', params, token);
  }

  private async reveal(name: string): Promise<void> {
    const home = this.shown?.diagram.graph?.states.find((state) => state.name === name)?.home;
    if (!home) return;
    this.focus = name;
    const start = new vscode.Position(home.start.line, home.start.character);
    const editor = await vscode.window.showTextDocument(this.document, {
      viewColumn: editorOf(this.document)?.viewColumn ?? this.otherColumn(),
      preserveFocus: true,
    });
    editor.selection = new vscode.Selection(start, start);
    editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    this.refreshSoon();
  }

  private otherColumn(): vscode.ViewColumn {
    const { One, Two } = vscode.ViewColumn;
    return this.panel.viewColumn === One ? Two : One;
  }

  /** Runs the command that the server offered. The page cannot name one of its own. */
  private async merge(): Promise<void> {
    const distinction = this.shown?.distinction;
    const merge = distinction && 'value' in distinction ? distinction.value.merge : undefined;
    if (merge) await vscode.commands.executeCommand(merge.command, ...merge.arguments);
  }

  private async save(svg: string): Promise<void> {
    const { uri, isUntitled } = this.document;
    const folder = isUntitled
      ? vscode.workspace.workspaceFolders?.[0]?.uri
      : vscode.Uri.joinPath(uri, '..');
    const name = (this.shown?.diagram.automaton ?? 'diagram').replace(/[^\p{L}\p{N}_-]+/gu, '_');
    const file = await vscode.window.showSaveDialog({
      defaultUri: folder && vscode.Uri.joinPath(folder, `${name}.svg`),
      filters: { 'SVG image': ['svg'] },
    });
    if (file) await vscode.workspace.fs.writeFile(file, Buffer.from(svg));
  }
}

function outcome<T>(answer: Promise<T>): Promise<Outcome<T>> {
  return answer.then(
    (value) => ({ value }),
    (error: unknown) => ({ error: messageOf(error) }),
  );
}
