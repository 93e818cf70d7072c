// The ways in and out: examples, files on disk, links and exports.
import { EXPORTS, labelReadings } from '../../client/src/formats';
import { toBase64 } from '../../client/src/messages';
import type { Format, ImportParams } from '../../client/src/protocol';
import { byId } from '../../client/src/view/dom';
import { examples, notices } from './assets';
import type { BannerButton } from './banner';
import { ask, choose, download, guarded, offerLink, tell } from './dialogs';
import type { Editor } from './editor';
import { EMPTY_FILE, type Files } from './files';
import { asInEditor, textOf } from './library';
import { inflate, type Link, linkIn, linkTo } from './link';
import { isAnswer } from './practice/answers';
import type { Practice } from './practice/practice';

const LARGEST_MEGABYTES = 64;

export interface MenuListener {
  startTyping(): void;
  export(format: Format): void;
}

export class Menus {
  constructor(
    private readonly editor: Editor,
    private readonly files: Files,
    private readonly practice: Practice,
    private readonly listener: MenuListener,
  ) {
    const picker = byId('picker', HTMLInputElement);
    const on = (id: string, deed: () => unknown): void => {
      byId(id, HTMLButtonElement).onclick = guarded(deed);
    };
    on('new', () => {
      files.add(EMPTY_FILE);
      listener.startTyping();
    });
    on('open', () => picker.click());
    on('examples', () => this.chooseExample());
    on('export', () => this.export());
    on('more', () => this.manage());
    on('share', () => this.share());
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

  /** A link that was opened before brings back the copy that was made then. */
  async openLink(): Promise<void> {
    const { files } = this;
    const link = linkIn(location.hash);
    if (!link) return;
    const text = await inflate(link.data);
    const copy = files.library.from(link.data);
    if (copy) files.show(copy);
    else files.add({ name: link.name, text, origin: link.data });
    if (copy && textOf(copy) !== asInEditor(text))
      files.news.show(
        'You have opened this link before. This is your edited copy.',
        this.originalOf(link),
      );
    // From now on a reload gives the file from storage, if it is there.
    if (!files.library.unsaved().includes(files.current))
      history.replaceState(null, '', location.href.replace(/#.*/, ''));
  }

  private originalOf({ name, data }: Link): BannerButton {
    return {
      label: 'Open the original',
      take: async () => this.files.add({ name, text: await inflate(data) }),
    };
  }

  private async share(): Promise<void> {
    const link = await linkTo(this.files.current.name, this.editor.text.toString());
    await offerLink(link, 'This link contains the whole text.');
  }

  private async chooseExample(): Promise<void> {
    const options = Object.entries(examples).map(([name, text]) => ({
      take: () => this.files.add({ name, text }),
      label: name,
      description: /^# (.*)/.exec(text)?.[1],
    }));
    const chosen = await choose('Examples', [...this.practice.examples(), ...options]);
    await chosen?.take();
  }

  private async manage(): Promise<void> {
    const { files } = this;
    const file = files.current;
    const [seen, { name, origin }] = [textOf(file), file];
    const rename = async (): Promise<void> => {
      const typed = (await ask('Name', name))?.trim();
      if (typed) files.rename(file, /\.[dn]fa$/i.test(typed) ? typed : `${typed}.dfa`);
    };
    const originals = origin === undefined || isAnswer(file) ? [] : [{ name, data: origin }];
    const chosen = await choose<BannerButton & { description?: string }>('More', [
      { label: `Rename ${name}`, take: rename },
      {
        label: `Delete ${name}`,
        description: 'You can bring it back until this tab is closed',
        take: () => files.delete(file, seen),
      },
      ...originals.map((link) => this.originalOf(link)),
      ...[...files.library.deleted].reverse().map((deleted) => ({
        label: `Bring back ${deleted.name}`,
        description: textOf(deleted).slice(0, 60),
        take: () => files.restore(deleted),
      })),
      ...this.practice.more(),
      {
        label: 'Licences',
        description: 'Of Nerode and the libraries in this page',
        take: () => download('nerode-licences.txt', notices()),
      },
    ]);
    await chosen?.take();
  }

  private async export(): Promise<void> {
    const chosen = await choose('Export as', [
      { label: 'This file', description: this.files.current.name },
      ...EXPORTS,
    ]);
    if (chosen && 'format' in chosen) this.listener.export(chosen.format);
    else if (chosen) this.files.download(this.files.current);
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
        this.files.add({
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
