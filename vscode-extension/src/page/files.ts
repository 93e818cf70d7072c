// Which file is open, and the ways in and out: examples, files, links and exports.
import { EXPORTS, labelReadings } from '../formats';
import { toBase64 } from '../messages';
import type { ImportParams } from '../protocol';
import { byId, html } from '../webview/dom';
import { examples, notices } from './assets';
import { ask, choose, download, guarded, tell } from './dialogs';
import type { Editor } from './editor';
import { linkTo, textOf } from './link';
import * as shelf from './shelf';

const FIRST_EXAMPLE = 'ends-in-abb.dfa';
const LARGEST_MEGABYTES = 64;

export class Files {
  private readonly list = byId('files', HTMLSelectElement);
  /** As it was last kept or opened. */
  private sheet: shelf.Sheet = { name: '', text: '' };
  private hasWarned = false;

  constructor(
    private readonly editor: Editor,
    private readonly opened: () => void,
  ) {
    const picker = byId('picker', HTMLInputElement);
    const on = (id: string, deed: () => unknown): void => {
      byId(id, HTMLButtonElement).onclick = guarded(deed);
    };
    on('new', () => this.open({ name: 'automaton.dfa', text: '' }));
    on('open', () => picker.click());
    on('examples', () => this.chooseExample());
    on('export', () => this.export());
    on('more', () => this.manage());
    on('share', () => this.share());
    this.list.onchange = () => this.open(shelf.load(this.list.value) ?? this.sheet);
    picker.onchange = guarded(async () => {
      await this.read(picker.files);
      picker.value = '';
    });
    window.ondragover = (event) => event.preventDefault();
    window.ondrop = (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      guarded(() => this.read(event.dataTransfer?.files))();
    };
    window.onhashchange = guarded(() => this.openLink());
  }

  start(): void {
    this.openLast();
    guarded(() => this.openLink())();
  }

  keep(): void {
    // Another tab may have changed the same file. Then both versions are kept.
    const name = shelf.freeName(this.sheet);
    const isListed = name === this.sheet.name;
    this.sheet = { name, text: this.editor.text.toString() };
    const isSaved = shelf.save(this.sheet);
    if (!isSaved && !this.hasWarned)
      tell('This browser cannot keep the file. Export it before you leave.');
    this.hasWarned ||= !isSaved;
    if (!isListed) this.showNames();
  }

  private openLast(): void {
    this.open(
      shelf.last() ??
        shelf.load(shelf.names()[0] ?? '') ?? {
          name: FIRST_EXAMPLE,
          text: examples[FIRST_EXAMPLE] ?? '',
        },
    );
  }

  /** Under a name of its own, so that nothing is ever replaced. */
  private open({ name, text }: shelf.Sheet): void {
    const plain = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    this.sheet = { name: shelf.freeName({ name, text: plain }), text: plain };
    this.editor.open(this.sheet.name, plain);
    this.keep();
    this.showNames();
    this.opened();
  }

  private showNames(): void {
    const names = new Set([...shelf.names(), this.sheet.name]);
    this.list.replaceChildren(...[...names].map((name) => html('option', { value: name }, name)));
    this.list.value = this.sheet.name;
    document.title = `${this.sheet.name} · Nerode`;
  }

  private async openLink(): Promise<void> {
    const text = await textOf(location.hash);
    if (text === undefined) return;
    // From now on a reload gives the file as it has been edited.
    history.replaceState(null, '', location.href.replace(/#.*/, ''));
    this.open({ name: 'shared.dfa', text });
  }

  private async share(): Promise<void> {
    const link = await linkTo(this.editor.text.toString());
    const isCopied = await (async () => navigator.clipboard.writeText(link))().then(
      () => true,
      () => false,
    );
    const where =
      location.protocol === 'file:' ? ' It opens only where this page is in the same place.' : '';
    await ask(`${isCopied ? 'Copied. ' : ''}This link holds the whole text.${where}`, link);
  }

  private async chooseExample(): Promise<void> {
    const options = Object.entries(examples).map(([name, text]) => ({
      name,
      text,
      label: name,
      description: /^# (.*)/.exec(text)?.[1],
    }));
    const chosen = await choose('Examples', options);
    if (chosen) this.open(chosen);
  }

  private async manage(): Promise<void> {
    const { name, text } = this.sheet;
    const [rename, remove] = [
      { label: `Rename ${name}` },
      { label: `Delete ${name}`, description: 'From this browser, for good' },
    ];
    const chosen = await choose('More', [
      rename,
      remove,
      { label: 'Licences', description: 'Of Nerode and the libraries in this page' },
    ]);
    const newName = chosen === rename ? (await ask('Name', name))?.trim() : undefined;
    if (chosen === remove || newName) shelf.remove(name);
    if (newName) this.open({ name: /\.[dn]fa$/i.test(newName) ? newName : `${newName}.dfa`, text });
    else if (chosen === remove) this.openLast();
    else if (chosen && chosen !== rename) download('nerode-licences.txt', notices());
  }

  private async export(): Promise<void> {
    const chosen = await choose('Export as', [
      { label: 'This file', description: this.sheet.name },
      ...EXPORTS,
    ]);
    if (!chosen || !('format' in chosen)) {
      if (chosen) download(this.sheet.name, this.sheet.text);
      return;
    }
    const { client, here } = this.editor;
    const { current } = await client.request('nerode/automata', here);
    const { text, warnings } = await client.request('nerode/export', {
      ...here,
      automaton: current ?? undefined,
      format: chosen.format,
    });
    download(this.sheet.name.replace(/[^.]*$/, chosen.extension), text);
    if (warnings.length > 0) tell(`${warnings.join('. ')}.`);
  }

  private async read(files: FileList | null | undefined): Promise<void> {
    for (const file of [...(files ?? [])]) {
      if (file.size > LARGEST_MEGABYTES << 20)
        throw new Error(
          `${file.name} is larger than ${LARGEST_MEGABYTES} MB. Use the command line for it.`,
        );
      const content = toBase64(new Uint8Array(await file.arrayBuffer()));
      const text = await this.translate(file.name, {
        uri: `page:/${encodeURIComponent(file.name)}`,
        content,
        own: true,
      });
      if (text !== undefined)
        this.open({
          name: /\.[dn]fa$/i.test(file.name) ? file.name : file.name.replace(/(\.[^.]*)?$/, '.dfa'),
          text,
        });
    }
  }

  /** Undefined where the user backs out. */
  private async translate(name: string, params: ImportParams): Promise<string | undefined> {
    const result = await this.editor.client.request('nerode/import', params);
    if (params.labels === undefined && result.warnings.some(({ meant }) => meant)) {
      const readings = labelReadings(result).map((each) => ({ ...each, description: each.detail }));
      const chosen = await choose(`How are the labels of ${name} meant?`, readings);
      return chosen && this.translate(name, { ...params, labels: chosen.labels });
    } else if (params.start === undefined && result.startChoices.length > 0) {
      const chosen = await choose(
        `${name} marks no start state. Which is it?`,
        result.startChoices.map((label) => ({ label })),
      );
      return chosen && this.translate(name, { ...params, start: chosen.label });
    }
    if (result.warnings.length > 0)
      tell(
        `${result.warnings
          .slice(0, 3)
          .map(({ message }) => message)
          .join('. ')}.`,
      );
    return result.text;
  }
}
