// A seeded session that asks every request about the project's inputs, whole and damaged.
import fs from 'node:fs';
import path from 'node:path';
import type { CodeAction, Command, PublishDiagnosticsParams } from 'vscode-languageserver-protocol';
import { EXPORTS } from '../src/formats';
import type { Diagram, Exported, Position, Topics } from '../src/protocol';
import type { Answer, Engine, Message } from './engines';

const RESOURCES = 'server/src/test/resources';
const AT_A_PLACE = 'hover completion definition references documentHighlight prepareRename rename';
const ON_THE_FILE =
  'inlayHint codeLens documentSymbol foldingRange semanticTokens/full semanticTokens/range formatting rangeFormatting';

const BEING_TYPED = [
  'start: i\naccept: f\ni a -> f\nf a, b -> i\nexpect equals /(a|b)*a/',
  'nfa N\n|    | 0 | ε |\n| ->p | {p, q} | - |\nlayout: p (0, 1)',
];

export const CAPABILITIES = {
  workspace: { workspaceEdit: { documentChanges: true } },
  textDocument: {
    hover: { contentFormat: ['markdown'] },
    publishDiagnostics: { tagSupport: {} },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: {
      codeActionLiteralSupport: {},
      dataSupport: true,
      resolveSupport: { properties: ['edit'] },
    },
  },
};

/** Plays the session on one engine, whose answers say what to ask next. */
export class Recording {
  readonly sent: Message[] = [];
  readonly answers: Answer[] = [];
  private seed = Number(process.env.NERODE_SEED ?? 13);

  constructor(private readonly engine: Engine) {}

  async record(): Promise<void> {
    await this.ask('initialize', {
      capabilities: CAPABILITIES,
      initializationOptions: { clientCommands: ['nerode.openDiagram', 'nerode.explain'] },
    });
    for (const file of ['examples', `${RESOURCES}/inputs/editor`, `${RESOURCES}/cases`].flatMap(
      filesIn,
    )) {
      const text = fs.readFileSync(file, 'utf8');
      if (file.endsWith('.dfa') && text.length < 3000) await this.visit(path.basename(file), text);
    }
    for (const list of ['typed', 'more-typed']) {
      for (const { text } of JSON.parse(
        fs.readFileSync(`${RESOURCES}/inputs/${list}.json`, 'utf8'),
      ) as { text: string }[])
        await this.fix(await this.open('typed.dfa', text));
    }
    for (const file of [`${RESOURCES}/inputs/files`, 'examples/grading/submissions'].flatMap(
      filesIn,
    )) {
      const text = fs.readFileSync(file, 'utf8');
      await this.fix(await this.open('pasted.dfa', text));
      for (const bytes of [
        ...encodings(text).slice(0, this.below(4) === 0 ? undefined : 1),
        Buffer.from(this.damaged(text)),
        Buffer.from(this.damaged(text)),
      ])
        await this.import(path.basename(file), bytes);
    }
    for (const text of BEING_TYPED)
      for (let end = 1; end <= text.length; end++)
        await this.fix(await this.open('typing.dfa', text.slice(0, end)));
    const slip = await this.open(
      'slip.dfa',
      fs
        .readFileSync('examples/counterexample.dfa', 'utf8')
        .replace('two  b -> none', 'two  b -> one'),
    );
    const failed = slip.diagnostics.find(({ code }) => code === 'expectation-failed');
    await this.ask('workspace/executeCommand', {
      command: 'nerode.hint',
      arguments: [slip.uri, failed?.range.start.line],
    });
    await this.practise();
    await this.ask('nerode/unknown', {});
    await this.ask('nerode/diagram', { textDocument: { uri: 'test:/closed.dfa' } });
    await this.ask('shutdown', undefined);
  }

  private async visit(name: string, text: string): Promise<void> {
    const opened = await this.open(name, text);
    const textDocument = { uri: opened.uri };
    const lines = text.split('\n');
    const anywhere = (): Position => ({
      line: this.below(lines.length),
      character: this.below(12),
    });
    const range = { start: { line: 0, character: 0 }, end: { line: lines.length, character: 0 } };
    for (const method of ON_THE_FILE.split(' '))
      await this.ask(`textDocument/${method}`, { textDocument, range });
    for (const position of [opened.diagnostics[0]?.range.start ?? anywhere(), anywhere()]) {
      for (const method of AT_A_PLACE.split(' '))
        await this.ask(`textDocument/${method}`, { textDocument, position, newName: 'né w' });
    }
    await this.fix(opened);
    await this.ask('nerode/automata', { textDocument, position: anywhere() });
    const { graph } =
      (await this.ask<Diagram>('nerode/diagram', {
        textDocument,
        room: { width: 5, height: 4 },
      })) ?? {};
    const state = (): string => graph?.states[this.below(graph.states.length)]?.name ?? 'q0';
    const rest = {
      textDocument,
      states: [state(), state()],
      input: graph?.edges[0]?.label ?? 'ab',
      with: { regex: '(a|b)*ab' },
    };
    for (const method of ['run', 'runs', 'distinguish', 'compare', 'diagram'])
      await this.ask(`nerode/${method}`, { ...rest, minimal: this.below(2) === 0 });
    const edits = [
      { kind: 'add-state', state: 'new' },
      { kind: 'arrow', state: 'new', to: state(), label: 'a, x-z' },
      { kind: 'place', state: 'new', x: -1.5, y: 0.25 },
      { kind: 'remove-state', state: state() },
    ];
    await this.ask('nerode/edit', { textDocument, edits });
    await this.ask('workspace/executeCommand', {
      command: 'nerode.minimize',
      arguments: [opened.uri],
    });
    await this.explainAll(textDocument, rest);
    await this.exportAndImport(textDocument);
    for (const version of [2, 3]) {
      const start = anywhere();
      const contentChanges = [
        {
          range: { start, end: { ...start, character: start.character + 2 } },
          text: this.damaged(''),
        },
      ];
      await this.fix(
        await this.notify('didChange', {
          textDocument: { ...textDocument, version },
          contentChanges,
        }),
      );
    }
  }

  private async practise(): Promise<void> {
    const text = fs.readFileSync('examples/practice/first-course.dfa', 'utf8');
    const textDocument = { uri: (await this.open('sheet.dfa', text)).uri };
    const counts = { states: 8, minimal: 5, unreachable: 1, seed: this.below(1000) };
    const dfa = (await this.ask<{ text: string }>('nerode/generate', counts))?.text ?? '';
    const answers = [
      { problem: 'P3', answer: dfa },
      { problem: 'P5', answer: 'a*b(a+b)*' },
      { problem: 'P6', answer: this.damaged(dfa) },
      { problem: 'P7', answer: fs.readFileSync('examples/grading/submissions/03.jff', 'utf8') },
    ];
    await this.ask('nerode/sheet', { textDocument });
    await this.ask('nerode/answersFile', { textDocument, answers });
    for (const answer of answers)
      for (const method of ['checkAnswer', 'answerHint'])
        await this.ask(`nerode/${method}`, { textDocument, ...answer, hint: 'states' });
    const progress = { marked: [], round: 0, blocks: ['A B C D E F G H'.split(' ')] };
    for (const step of ['mark', 'end-table', 'split', 'end-round', 'string', 'equivalent'])
      await this.ask('nerode/drillStep', {
        textDocument: { uri: 'test:/drill.dfa', text: dfa },
        ...{ step, ...progress, states: ['A', 'B'], input: 'ab' },
      });
  }

  private async explainAll(textDocument: object, rest: Record<string, unknown>): Promise<void> {
    for (const { topic, needs } of (
      await this.ask<Topics>('nerode/explainTopics', { textDocument })
    )?.topics ?? []) {
      const format = ['markdown', 'text', 'latex', 'json'][this.below(4)];
      await this.ask('nerode/explain', {
        textDocument,
        topic,
        format,
        ...(needs && { [needs]: rest[needs] }),
      });
    }
  }

  private async exportAndImport(textDocument: object): Promise<void> {
    for (const { format, extension } of EXPORTS) {
      const exported = await this.ask<Exported>('nerode/export', { textDocument, format });
      if (exported)
        await this.import(
          `back.${extension}`,
          Buffer.from(this.below(3) === 0 ? this.damaged(exported.text) : exported.text),
        );
    }
  }

  private async fix({ uri, diagnostics: [first] }: PublishDiagnosticsParams): Promise<void> {
    if (!first) return;
    const actions = await this.ask<(CodeAction | Command)[]>('textDocument/codeAction', {
      textDocument: { uri },
      range: first.range,
      context: {},
    });
    for (const action of actions?.slice(0, 4) ?? []) await this.ask('codeAction/resolve', action);
  }

  private import(name: string, bytes: Buffer): Promise<unknown> {
    return this.ask('nerode/import', {
      uri: `test:/${name}`,
      content: bytes.toString('base64'),
      own: true,
    });
  }

  private open(name: string, text: string): Promise<PublishDiagnosticsParams> {
    return this.notify('didOpen', {
      textDocument: { uri: `test:/${this.sent.length}/${name}`, version: 1, text },
    });
  }

  private async notify(method: string, params: object): Promise<PublishDiagnosticsParams> {
    return (await this.send({ jsonrpc: '2.0', method: `textDocument/${method}`, params }))
      ?.params as PublishDiagnosticsParams;
  }

  private async ask<Result>(
    method: string,
    params: object | undefined,
  ): Promise<Result | undefined> {
    return (await this.send({ jsonrpc: '2.0', id: this.sent.length, method, params }))?.result as
      Result | undefined;
  }

  private async send(message: Message): Promise<Message | undefined> {
    this.sent.push(message);
    this.answers.push(...(await this.engine.play([message])));
    return this.answers.at(-1)?.messages.at(-1);
  }

  private damaged(text: string): string {
    const strays = [
      '"',
      '{',
      ')',
      '\\',
      '<',
      '&',
      '$',
      '|',
      'é',
      'e\u0301',
      '状',
      '😀',
      '\t',
      '\u00A0',
      '->',
      '\n',
      ',',
      '',
    ];
    const at = this.below(text.length + 1);
    return (
      text.slice(0, at) + (strays[this.below(strays.length)] ?? '') + text.slice(at + this.below(4))
    );
  }

  private below(bound: number): number {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.seed / 2 ** 32) * bound);
  }
}

function filesIn(folder: string): string[] {
  return fs
    .readdirSync(folder)
    .sort()
    .map((name) => `${folder}/${name}`)
    .filter((file) => fs.statSync(file).isFile());
}

function encodings(text: string): Buffer[] {
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');
  const utf32 = Buffer.from(
    Uint32Array.from(`\uFEFF${text}`, (each) => each.codePointAt(0) ?? 0).buffer,
  );
  const latin = Buffer.from(text.replaceAll('q', '\x80é'), 'latin1');
  const declared =
    '<?xml version="1.0" encoding="ISO-8859-2"?><structure><type>fa</type><state id="0" name="\xB3"/></structure>';
  return [
    Buffer.from(text),
    Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
    utf16,
    Buffer.from(utf16).swap16().subarray(2),
    utf16.subarray(0, -1),
    utf32,
    Buffer.from(utf32).swap32(),
    latin,
    Buffer.concat([latin, Buffer.of(0x81)]),
    Buffer.concat([Buffer.from(`${text}εεε`), Buffer.of(0xff)]),
    Buffer.from(declared, 'latin1'),
  ];
}
