// The ways into practice: a link, a page with a sheet in it, and the menus.
import { messageOf } from '../../../client/src/messages';
import type { Sheet } from '../../../client/src/practiceProtocol';
import { sheetLink, sheetPage } from '../../../client/src/sheets';
import { byId } from '../../../client/src/view/dom';
import { exampleSheet, pageAsLoaded } from '../assets';
import type { BannerButton } from '../banner';
import { download, guarded, offerLink, tell } from '../dialogs';
import { fingerprint } from '../fingerprint';
import type { Editor } from '../editor';
import { inflate } from '../link';
import * as shelf from '../shelf';
import { Answers } from './answers';
import { Drills } from './drills';
import './practice.css';
import { onCheckKey, type PanelHost, SheetPanel } from './sheetPanel';

/** Matches `#p1=K0ss`, and stops short of a full stop or a bracket after it. */
const LINK = /^#p(\d+)=([\w+/=-]*)/;

const CHECKSUM = '# checksum ';

/** A changed letter in a link may still inflate, to another goal. */
function undamaged(sheet: string): string {
  const text = sheet.slice(0, sheet.lastIndexOf(CHECKSUM));
  if (sheet !== `${text}${CHECKSUM}${fingerprint(text)}\n`)
    throw new Error('This link is damaged. Copy it again from where you got it.');
  return sheet;
}

export type Offer = BannerButton & { description?: string };

export class Practice {
  private panel: SheetPanel | undefined;
  private readonly drills: Drills;
  private lastSheet = shelf.practice('sheet');

  constructor(
    private readonly editor: Editor,
    private readonly host: Pick<PanelHost, 'files' | 'pointOut'>,
  ) {
    this.drills = new Drills(editor.client);
    onCheckKey(() => this.panel);
    window.addEventListener(
      'hashchange',
      guarded(() => this.openLink()),
    );
    window.addEventListener('storage', () => this.refresh());
  }

  refresh(): void {
    this.panel?.refresh();
  }

  async start(): Promise<void> {
    const own = byId('sheet', HTMLScriptElement).text;
    await (own && location.hash === '' ? this.unpack(own) : this.openLink());
    await this.drills.reopen();
  }

  examples(): Offer[] {
    return [
      {
        label: 'Practice: twelve problems',
        description: 'From easy to hard. Each answer is checked.',
        take: async () => this.openUnderLink((await this.read(exampleSheet)).text),
      },
      {
        label: 'Practice: minimize by hand',
        description: 'On a DFA made up for you. Each step is checked.',
        take: () => this.drills.open(),
      },
    ];
  }

  /** What can be done with the open file. */
  more(): Offer[] {
    const { lastSheet } = this;
    const offers: Offer[] = [
      {
        label: 'Minimize this DFA by hand',
        description: 'Each step is checked',
        take: () => this.drillOwn(),
      },
      {
        label: 'Make a practice link',
        description: 'From an assignment, whose problems have points and prompts',
        take: () => this.makeLink(),
      },
      {
        label: 'Make a practice page',
        description: 'The same as one file, which works offline',
        take: () => this.makePage(),
      },
    ];
    if (lastSheet !== undefined && !this.panel)
      offers.unshift({
        label: 'Back to the practice sheet',
        take: () => this.openUnderLink(lastSheet),
      });
    return offers;
  }

  private async openLink(): Promise<void> {
    const [, version, data = ''] = LINK.exec(location.hash) ?? [];
    if (version !== undefined) await this.unpack(data, version);
  }

  private async unpack(data: string, version = '1'): Promise<void> {
    try {
      if (version !== '1') throw new Error('This link is from a newer Nerode.');
      this.open(await this.read(undamaged(await inflate(data))));
    } catch (error) {
      // It stays, since the student came for nothing else.
      this.host.files.news.show(`The practice sheet cannot be opened. ${messageOf(error)}`);
    }
  }

  /** So that a reload or a bookmark comes back to it. */
  private async openUnderLink(text: string): Promise<void> {
    this.open(await this.read(text));
    history.replaceState(null, '', await sheetLink(location.href, text));
  }

  private read(text: string): Promise<Sheet> {
    const textDocument = { uri: 'page:/sheet.dfa', text };
    return this.editor.client.request('nerode/sheet', { textDocument });
  }

  private open(sheet: Sheet): void {
    const answers = new Answers(this.host.files, sheet);
    const first = answers.taskOnShow() ?? sheet.problems[0];
    if (!first) return;
    const host = { ...this.host, client: this.editor.client, leave: () => this.leave() };
    this.panel = new SheetPanel(host, answers, first);
    this.lastSheet = sheet.text;
    byId('practice', HTMLElement).hidden = false;
    answers.show(first);
    shelf.setPractice('sheet', sheet.text);
  }

  private leave(): void {
    this.panel = undefined;
    byId('practice', HTMLElement).hidden = true;
    history.replaceState(null, '', location.href.replace(/#.*/, ''));
    byId('more', HTMLButtonElement).focus();
    tell('Your answers are kept. The ⋯ menu leads back to the sheet.');
  }

  private async drillOwn(): Promise<void> {
    const { here, text, client } = this.editor;
    const { current } = await client.request('nerode/automata', here);
    const { name } = this.host.files.current;
    await this.drills.open({ file: name, text: text.toString(), automaton: current ?? undefined });
  }

  private async makeLink(): Promise<void> {
    const { text, notes } = await this.editor.client.request('nerode/sheet', this.editor.here);
    await offerLink(await sheetLink(location.href, text), notes.join(' '));
  }

  private async makePage(): Promise<void> {
    const { text, notes } = await this.editor.client.request('nerode/sheet', this.editor.here);
    download('practice.html', await sheetPage(pageAsLoaded(), text));
    tell(notes.join(' '));
  }
}
