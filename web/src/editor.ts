// CodeMirror, with the language server's features.
import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  completionKeymap,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, isolateHistory } from '@codemirror/commands';
import { lintGutter, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Text } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  hoverTooltip,
  keymap,
  lineNumbers,
  type Tooltip,
  type ViewUpdate,
} from '@codemirror/view';
import type * as Lsp from 'vscode-languageserver-protocol';
import type { Spotlight } from '../../client/src/diagram/messages';
import type { Suspects } from '../../client/src/protocol';
import type { Position, TextEdit, WorkspaceEdit } from '../../client/src/protocol';
import { byId, html } from '../../client/src/view/dom';
import { Client } from './client';
import { colours, decorations, paint } from './colours';
import { ask, choose, guarded, rendered, tell } from './dialogs';
import { offsetOf, positionOf, rangeOf, spanOf } from './positions';
import { showProblems } from './problems';

const SEVERITIES = ['error', 'error', 'warning', 'info', 'hint'] as const;

export interface EditorListener {
  updated(textChanged: boolean): void;
  changed(byUndo: boolean): void;
  moved(cursor: Position): void;
  showInDiagram(automaton: string, spotlight: Spotlight | undefined): void;
}

export class Editor {
  readonly view = new EditorView({ parent: byId('editor', HTMLDivElement) });
  readonly client: Client;
  uri = '';
  private version = 0;
  /** The cursor's line, as the server last heard of it. */
  private toldLine: number | undefined;
  private painting: AbortController | undefined;

  constructor(private readonly listener: EditorListener) {
    this.client = new Client({
      started: () => this.announce(),
      diagnostics: (params) => this.showDiagnostics(params),
      apply: (edit) => this.apply(edit),
      refresh: () => void this.repaint(),
    });
    byId('fix', HTMLButtonElement).onclick = guarded(() => this.offerActions());
    byId('rename', HTMLButtonElement).onclick = guarded(() => this.rename());
    byId('format', HTMLButtonElement).onclick = guarded(() => this.format());
  }

  get text(): Text {
    return this.view.state.doc;
  }

  /** What names the file and the cursor in a request. */
  get here(): { textDocument: { uri: string }; position: Position } {
    return {
      textDocument: { uri: this.uri },
      position: positionOf(this.text, this.view.state.selection.main.head),
    };
  }

  open(name: string, state: EditorState): void {
    if (this.uri) this.client.notify('textDocument/didClose', this.here);
    this.uri = `page:/${++this.version}/${encodeURIComponent(name)}`;
    this.view.setState(state);
    byId('problems', HTMLUListElement).replaceChildren();
    this.announce();
  }

  /** A text with an empty undo history. */
  newState(doc: string): EditorState {
    const keys = [
      { key: 'Mod-.', run: guarded(() => this.offerActions()) },
      { key: 'F2', run: guarded(() => this.rename()) },
      { key: 'Shift-Alt-f', run: guarded(() => this.format()) },
      // Enter ends a line, as in the extension. With no list open, Tab leaves the editor.
      { key: 'Tab', run: acceptCompletion },
      ...completionKeymap.filter(({ key }) => key !== 'Enter'),
    ];
    const extensions = [
      lineNumbers(),
      lintGutter(),
      highlightActiveLine(),
      history(),
      colours,
      keymap.of([...keys, ...defaultKeymap, ...lintKeymap]),
      autocompletion({
        override: [(context) => this.complete(context)],
        defaultKeymap: false,
        icons: false,
        // Only Tab accepts, and a Tab that came too soon would leave the editor.
        interactionDelay: 0,
      }),
      hoverTooltip((_, at) => this.hover(at), { hideOnChange: true }),
      EditorView.contentAttributes.of({ 'aria-label': 'The automaton as text', tabindex: '0' }),
      // A dropped file is opened, not pasted.
      EditorView.domEventHandlers({
        drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
      }),
      EditorView.updateListener.of((update) => this.updated(update)),
    ];
    return EditorState.create({ doc, extensions });
  }

  apply({ documentChanges = [] }: WorkspaceEdit): void {
    for (const { textDocument, edits } of documentChanges) this.change(edits, textDocument.version);
  }

  goTo(position: Position): void {
    this.view.dispatch({
      selection: { anchor: offsetOf(this.text, position) },
      scrollIntoView: true,
    });
  }

  async execute(command: string, args: unknown[] = []): Promise<void> {
    if (command === 'nerode.openDiagram')
      this.listener.showInDiagram(args[1] as string, args[2] as Spotlight | undefined);
    else {
      const suspects = await this.client.ask<Suspects | null>('workspace/executeCommand', {
        command,
        arguments: args,
      });
      if (suspects) this.listener.showInDiagram(suspects.automaton, { states: suspects.states });
    }
  }

  private change(edits: TextEdit[], version: number): void {
    if (version !== this.version) throw new Error('The text has changed since. Try again.');
    const changes = edits.map(({ range, newText }) => ({
      ...spanOf(this.text, range),
      insert: newText,
    }));
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
  }

  private announce(): void {
    const textDocument = {
      uri: this.uri,
      languageId: 'dfa',
      version: this.version,
      text: this.text.toString(),
    };
    this.client.notify('textDocument/didOpen', { textDocument });
    this.toldLine = undefined;
    this.tellCursor();
    void this.repaint();
  }

  private tellCursor(): void {
    const { textDocument, position } = this.here;
    if (position.line === this.toldLine) return;
    this.toldLine = position.line;
    this.client.notify('nerode/cursor', { textDocument, line: position.line });
  }

  private updated({
    docChanged,
    selectionSet,
    viewportChanged,
    changes,
    startState,
    transactions,
  }: ViewUpdate): void {
    this.listener.updated(docChanged);
    if (docChanged) {
      const contentChanges: { range: unknown; text: string }[] = [];
      // From the last to the first, so that each range is still that of the old text.
      changes.iterChanges((from, to, _from, _to, inserted) =>
        contentChanges.unshift({
          range: rangeOf(startState.doc, { from, to }),
          text: inserted.toString(),
        }),
      );
      this.client.notify('textDocument/didChange', {
        textDocument: { uri: this.uri, version: ++this.version },
        contentChanges,
      });
      this.listener.changed(
        transactions.some((each) => each.isUserEvent('undo') || each.isUserEvent('redo')),
      );
    }
    this.tellCursor();
    if (selectionSet) this.listener.moved(this.here.position);
    if (docChanged || viewportChanged) void this.repaint();
  }

  private async repaint(): Promise<void> {
    this.painting?.abort();
    const { signal } = (this.painting = new AbortController());
    const { text, client } = this;
    const { viewport } = this.view;
    const params = { ...this.here, range: rangeOf(text, viewport) };
    const answers = await Promise.all([
      client.ask<Lsp.SemanticTokens>('textDocument/semanticTokens/range', params, signal),
      client.ask<Lsp.InlayHint[]>('textDocument/inlayHint', params, signal),
      client.ask<Lsp.CodeLens[]>('textDocument/codeLens', params, signal),
    ]).catch(() => undefined);
    if (!answers || signal.aborted) return;
    const [tokens, hints, lenses] = answers;
    this.view.dispatch({
      effects: paint.of(decorations(text, viewport, tokens, client.legend, hints)),
    });
    const sizes = lenses.flatMap(({ command }) => (command?.command === '' ? [command.title] : []));
    byId('lens', HTMLSpanElement).textContent =
      sizes.length > 1 ? `${sizes.length} automata` : (sizes[0] ?? '');
  }

  private showDiagnostics({ uri, version, diagnostics }: Lsp.PublishDiagnosticsParams): void {
    if (uri !== this.uri || version !== this.version) return;
    const problems = diagnostics.map(({ range, severity = 1, message, data }) => ({
      isOutOfDate: (data as { outOfDate?: boolean } | undefined)?.outOfDate === true,
      ...spanOf(this.text, range),
      range,
      severity: SEVERITIES[severity],
      message: typeof message === 'string' ? message : message.value,
    }));
    this.view.dispatch(setDiagnostics(this.view.state, problems));
    showProblems(problems, {
      goTo: ({ range }) => {
        this.goTo(range.start);
        this.view.focus();
      },
      fixes: async ({ range, message }) =>
        (await this.actionsIn(range)).filter(
          (action) => action.diagnostics?.[0]?.message === message,
        ),
      take: async (action) => {
        await this.take(action);
        // The button that had the focus goes with its problem. A finger wants no keyboard.
        if (!action.command && matchMedia('(pointer: fine)').matches) this.view.focus();
      },
    });
  }

  private actionsIn(range: Lsp.Range): Promise<Lsp.CodeAction[]> {
    return this.client.ask('textDocument/codeAction', {
      ...this.here,
      range,
      context: { diagnostics: [] },
    });
  }

  private async offerActions(): Promise<void> {
    const actions = await this.actionsIn(rangeOf(this.text, this.view.state.selection.main));
    if (actions.length === 0) {
      tell('There is nothing to fix here.');
      return;
    }
    const chosen = await choose(
      'Fixes and refactorings',
      actions.map((action) => ({ label: action.title, action })),
    );
    if (chosen) await this.take(chosen.action);
  }

  private async take(action: Lsp.CodeAction): Promise<void> {
    const { edit, command } = await this.client.ask<Lsp.CodeAction>('codeAction/resolve', action);
    if (edit) this.apply(edit as WorkspaceEdit);
    if (command) await this.execute(command.command, command.arguments);
  }

  private async rename(): Promise<void> {
    const { here } = this;
    const { placeholder } = await this.client.ask<{ placeholder: string }>(
      'textDocument/prepareRename',
      here,
    );
    const newName = await ask(`Rename ${placeholder}`, placeholder);
    if (newName !== undefined)
      this.apply(await this.client.request('textDocument/rename', { ...here, newName }));
  }

  private async format(): Promise<void> {
    const { version } = this;
    this.change(await this.client.ask<TextEdit[]>('textDocument/formatting', this.here), version);
  }

  private async complete({
    pos,
    explicit,
    state,
  }: CompletionContext): Promise<CompletionResult | null> {
    const typed = state.sliceDoc(Math.max(0, pos - 1), pos);
    if (!explicit && !/[\p{L}\p{N} >(]/u.test(typed)) return null;
    const context = { triggerKind: !explicit && /[ >(]/.test(typed) ? 2 : 1 };
    const { items } = await this.client.ask<Lsp.CompletionList>('textDocument/completion', {
      ...this.here,
      context,
    });
    const edits = items.map(({ textEdit }) => textEdit as TextEdit);
    const options = items.map(({ label, detail, sortText }, index) => ({
      label,
      detail,
      sortText,
      apply: edits[index]?.newText,
    }));
    return edits[0] ? { from: offsetOf(state.doc, edits[0].range.start), options } : null;
  }

  private async hover(at: number): Promise<Tooltip | null> {
    const { text } = this;
    const hover = await this.client.ask<Lsp.Hover | null>('textDocument/hover', {
      ...this.here,
      position: positionOf(text, at),
    });
    if (!hover?.range || text !== this.text) return null;
    const { from, to } = spanOf(text, hover.range);
    const dom = html(
      'div',
      { class: 'prose hover' },
      rendered((hover.contents as Lsp.MarkupContent).value),
    );
    return { pos: from, end: to, create: () => ({ dom }) };
  }
}
