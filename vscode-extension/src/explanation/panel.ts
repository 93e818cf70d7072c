import * as vscode from 'vscode';
import { documentAt } from '../commands/target';
import { messageOf, withoutLinks } from '../../../client/src/messages';
import type { ExplainParams, Explanation } from '../../../client/src/protocol';
import type { Server } from '../server/server';
import { type Action, FORMATS, pageHtml, preformatted } from './page';

/** Long enough that the page does not flicker while a line is typed. */
const SETTLE_MS = 400;

/** One worked solution beside its source, worked out again as the source changes. */
export class ExplanationPanel {
  private panel: vscode.WebviewPanel | undefined;
  /** The last solution that could be worked out, as HTML. */
  private body = '';
  private drawn: { body: string; problem: string | undefined } | undefined;
  private timer: NodeJS.Timeout | undefined;
  private pending: vscode.CancellationTokenSource | undefined;

  constructor(
    root: vscode.Uri,
    private readonly server: Server,
    private readonly params: ExplainParams,
    column = vscode.ViewColumn.Beside,
  ) {
    const panel = vscode.window.createWebviewPanel(
      'nerode.explanation',
      `Explain: ${params.topic}`,
      { viewColumn: column, preserveFocus: true },
      { enableScripts: true, enableFindWidget: true, localResourceRoots: [] },
    );
    this.panel = panel;
    panel.iconPath = vscode.Uri.joinPath(root, 'media', 'file.svg');
    const other = params.with && 'uri' in params.with ? params.with.uri : undefined;
    const listeners = [
      panel.webview.onDidReceiveMessage((action: Action) =>
        this.perform(action).catch((error: unknown) =>
          vscode.window.showErrorMessage(withoutLinks(messageOf(error))),
        ),
      ),
      server.onDidRestart(() => this.refreshSoon()),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if ([params.textDocument.uri, other].includes(document.uri.toString())) this.refreshSoon();
      }),
    ];
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.abandon();
      vscode.Disposable.from(...listeners).dispose();
    });
  }

  get column(): vscode.ViewColumn | undefined {
    return this.panel?.viewColumn;
  }

  dispose(): void {
    this.panel?.dispose();
  }

  async show({ content }: Explanation, token?: vscode.CancellationToken): Promise<void> {
    const body = await render(content);
    if (token?.isCancellationRequested) return;
    this.body = body;
    this.draw(undefined);
  }

  private draw(problem: string | undefined): void {
    const { body, drawn, panel } = this;
    if (!panel || (drawn?.body === body && drawn.problem === problem)) return;
    this.drawn = { body, problem };
    panel.webview.html = pageHtml(body, problem);
  }

  private async perform(action: Action): Promise<void> {
    const { textDocument, automaton } = this.params;
    if (action === 'topics') {
      await vscode.commands.executeCommand('nerode.explain', textDocument.uri, automaton);
      return;
    }
    // The server knows open documents only, and the page may have outlived its source's editor.
    await documentAt(vscode.Uri.parse(textDocument.uri));
    const { content } = await this.server.request('nerode/explain', {
      ...this.params,
      format: action,
    });
    const { language } = FORMATS[action];
    const document = await vscode.workspace.openTextDocument({ content, language });
    await vscode.window.showTextDocument(document, this.column);
  }

  private abandon(): void {
    clearTimeout(this.timer);
    this.pending?.cancel();
  }

  private refreshSoon(): void {
    this.abandon();
    this.timer = setTimeout(() => void this.refresh(), SETTLE_MS);
  }

  private async refresh(): Promise<void> {
    const { token } = (this.pending = new vscode.CancellationTokenSource());
    try {
      await this.show(await this.server.request('nerode/explain', this.params, token), token);
    } catch (error) {
      if (!token.isCancellationRequested) this.draw(messageOf(error));
    }
  }
}

/** By VS Code's own Markdown extension. Where that is turned off, the source is readable too. */
async function render(markdown: string): Promise<string> {
  try {
    return await vscode.commands.executeCommand<string>('markdown.api.render', markdown);
  } catch {
    return preformatted(markdown);
  }
}
