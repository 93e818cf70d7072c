// Which file is open; switching, renaming, deleting and undoing; and saying when work is not safe.
import { redo, redoDepth, undo, undoDepth } from '@codemirror/commands';
import { byId, html } from '../../client/src/view/dom';
import { examples } from './assets';
import { Banner } from './banner';
import { download, tell } from './dialogs';
import type { Editor } from './editor';
import { Library, type OpenFile, textOf } from './library';
import * as shelf from './shelf';

const FIRST_EXAMPLE = { name: 'ends-in-abb.dfa', text: examples['ends-in-abb.dfa'] ?? '' };
export const EMPTY_FILE = { name: 'automaton.dfa', text: '' };

/** A deletion is undone in its turn, once the edits made since in the file on show are. */
interface Deletion {
  file: OpenFile;
  shownNext: OpenFile;
  undoDepth: number;
}

export class Files {
  readonly library: Library;
  /** About the open file, or the one just deleted. */
  readonly news = new Banner('news');
  current: OpenFile;
  private readonly list = byId('files', HTMLSelectElement);
  private readonly danger = new Banner('unsaved');
  private deletions: Deletion[] = [];

  constructor(
    private readonly editor: Editor,
    private readonly opened: () => void,
  ) {
    this.library = new Library((text) => editor.newState(text), {
      change: (file, change) => {
        if (file === this.current) editor.view.dispatch(change);
        else file.state = file.state.update(change).state;
      },
      renamed: (file, message) => {
        // The editor may be in the midst of the update that led here.
        if (file === this.current)
          queueMicrotask(() => {
            this.show(file);
            this.news.show(message);
          });
      },
      deletedElsewhere: (file) => {
        if (file === this.current) this.leave(file, `${file.name} was deleted in another tab.`);
      },
    });
    this.current = this.anyFile(FIRST_EXAMPLE);
    this.list.onchange = () => this.show(this.library.get(this.list.value) ?? this.current);
    // A tab that the browser put to sleep has missed its storage events.
    for (const event of ['storage', 'focus', 'pageshow', 'visibilitychange'])
      window.addEventListener(event, () => this.catchUp());
    window.addEventListener('beforeunload', (event) => {
      if (this.library.unsaved().some((file) => textOf(file) !== file.backup))
        event.preventDefault();
    });
  }

  show(file: OpenFile): void {
    this.current = file;
    this.editor.open(file.name, file.state);
    shelf.setLastName(file.name);
    this.news.hide();
    this.showNames();
    this.showSafety();
    this.opened();
  }

  add(file: shelf.Stored): void {
    this.show(this.library.add(file));
  }

  /** After each change to the editor's state. */
  keep(textChanged: boolean): void {
    this.current.state = this.editor.view.state;
    if (!textChanged) return;
    // If there is room again, the other files that are waiting for it get it too.
    for (const file of this.library.unsaved()) this.library.save(file);
    this.showSafety();
  }

  step(direction: 'undo' | 'redo'): void {
    const deletion = direction === 'undo' ? this.undoableDeletion() : undefined;
    if (deletion) this.restore(deletion.file);
    else (direction === 'undo' ? undo : redo)(this.editor.view);
  }

  rename(file: OpenFile, name: string): void {
    this.catchUp();
    if (file !== this.current) return;
    this.library.rename(file, name);
    this.show(file);
  }

  /** @param seen the text that the user meant to delete */
  delete(file: OpenFile, seen: string): void {
    this.catchUp();
    if (file !== this.current) return;
    if (textOf(file) !== seen)
      throw new Error(`${file.name} was not deleted, because another tab has just changed it.`);
    this.library.delete(file);
    this.leave(file, `${file.name} is deleted.`);
  }

  restore(file: OpenFile): void {
    this.deletions = this.deletions.filter((deletion) => deletion.file !== file);
    this.library.restore(file);
    this.show(file);
  }

  download(file: OpenFile): void {
    file.backup = textOf(file);
    download(file.name, file.backup);
  }

  /** What Ctrl+S does. */
  save(): void {
    if (this.library.unsaved().includes(this.current)) this.download(this.current);
    else tell('Files are saved in this browser as you type. For a copy on disk, use Export.');
  }

  private catchUp(): void {
    this.library.catchUp();
    this.showNames();
    this.showSafety();
  }

  private leave(file: OpenFile, message: string): void {
    const shownNext = this.anyFile(EMPTY_FILE);
    this.deletions.push({ file, shownNext, undoDepth: undoDepth(shownNext.state) });
    this.show(shownNext);
    this.news.show(message, { label: 'Bring it back', take: () => this.restore(file) });
  }

  private anyFile(otherwise: shelf.Stored): OpenFile {
    const { library } = this;
    return (
      library.get(shelf.lastName() ?? '') ??
      library.get(library.names()[0] ?? '') ??
      library.add(otherwise)
    );
  }

  private undoableDeletion(): Deletion | undefined {
    const latest = this.deletions.at(-1);
    const depth = undoDepth(this.current.state);
    return latest?.shownNext === this.current && depth <= latest.undoDepth ? latest : undefined;
  }

  private showNames(): void {
    const names = this.library.names();
    // Making the options anew would close the list under the pointer.
    if (names.join('\n') !== [...this.list.options].map(({ value }) => value).join('\n'))
      this.list.replaceChildren(...names.map((name) => html('option', { value: name }, name)));
    this.list.value = this.current.name;
    document.title = `${this.current.name} · Nerode`;
  }

  private showSafety(): void {
    const { state } = this.current;
    byId('undo', HTMLButtonElement).disabled = undoDepth(state) === 0 && !this.undoableDeletion();
    byId('redo', HTMLButtonElement).disabled = redoDepth(state) === 0;
    const unsaved = this.library.unsaved();
    if (unsaved.length === 0) {
      this.danger.hide();
      return;
    }
    this.danger.show(
      "Your work is not being saved, because this browser's storage is full or turned off. Download it before you leave.",
      ...unsaved.map((file) => ({
        label: `Download ${file.name}`,
        take: () => this.download(file),
      })),
    );
  }
}
