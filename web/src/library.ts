// The user's files as this tab has them, each with its undo history. Every write to the browser's
// storage goes through here, and replaces only the text that this tab last saw there.
import { type EditorState, Transaction, type TransactionSpec } from '@codemirror/state';
import * as shelf from './shelf';

export interface OpenFile {
  name: string;
  state: EditorState;
  /** The data of the link that it came from. */
  origin: string | undefined;
  /** What storage held under its name when this tab last looked. */
  stored: string | undefined;
  /** A text that is safe elsewhere: on disk, in a link or among the examples. */
  backup: string | undefined;
}

export interface LibraryListener {
  /** Another tab has changed a file's text, and the file's state must take this change. */
  change(file: OpenFile, change: TransactionSpec): void;
  renamed(file: OpenFile, message: string): void;
  deletedElsewhere(file: OpenFile): void;
}

export const textOf = (file: OpenFile): string => file.state.doc.toString();

export const asInEditor = (text: string): string =>
  text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

/** After this long, every other tab has seen what this one wrote. */
const LONGEST_RACE_MS = 10_000;

export class Library {
  /** Those that have been open in this tab. The others are only in storage. */
  private readonly files = new Set<OpenFile>();
  private readonly writtenAt = new WeakMap<OpenFile, number>();
  /** The latest last. */
  readonly deleted: OpenFile[];

  constructor(
    private readonly newState: (text: string) => EditorState,
    private readonly listener: LibraryListener,
  ) {
    this.deleted = shelf.deleted().map((file) => this.unstored(file));
  }

  names(): string[] {
    return [...new Set([...shelf.names(), ...[...this.files].map(({ name }) => name)])].sort();
  }

  get(name: string): OpenFile | undefined {
    const known = [...this.files].find((file) => file.name === name);
    const text = known ? undefined : shelf.textOf(name);
    if (text === undefined) return known;
    const file = { ...this.unstored({ name, text, origin: shelf.originOf(name) }), stored: text };
    this.files.add(file);
    return file;
  }

  /** The copy that a link was opened as. */
  from(origin: string): OpenFile | undefined {
    const known = [...this.files].find((file) => file.origin === origin);
    const name = shelf.names().find((each) => shelf.originOf(each) === origin);
    return known ?? (name === undefined ? undefined : this.get(name));
  }

  /** Under a name of its own, unless just that file is there already. */
  add({ name, text, origin }: shelf.Stored): OpenFile {
    const plain = asInEditor(text);
    const free = this.freeName(name, (other) => textOf(other) === plain);
    const file = this.get(free) ?? this.unstored({ name: free, text: plain });
    Object.assign(file, { origin: file.origin ?? origin, backup: plain });
    this.files.add(file);
    this.save(file);
    return file;
  }

  /** The files whose text is not in storage. */
  unsaved(): OpenFile[] {
    return [...this.files].filter((file) => file.stored !== textOf(file));
  }

  save(file: OpenFile): void {
    const [text, inStorage] = [textOf(file), shelf.textOf(file.name)];
    if (inStorage !== undefined && inStorage !== file.stored && inStorage !== text) {
      this.keepBoth(file);
      return;
    }
    if (text !== inStorage) shelf.noteLineage(file.name, inStorage, text);
    if (shelf.save({ name: file.name, text, origin: file.origin })) {
      file.stored = text;
      if (text !== inStorage) this.writtenAt.set(file, Date.now());
    }
  }

  rename(file: OpenFile, name: string): void {
    if (name === file.name) return;
    if (this.names().includes(name)) throw new Error(`There is already a file named ${name}.`);
    const text = textOf(file);
    const isSaved = shelf.save({ name, text, origin: file.origin });
    if (!isSaved && file.stored !== undefined)
      throw new Error(`${file.name} keeps its name, because the browser's storage has no room.`);
    if (shelf.textOf(file.name) === file.stored) shelf.remove(file.name, name);
    Object.assign(file, { name, stored: isSaved ? text : undefined });
  }

  delete(file: OpenFile): void {
    if (shelf.textOf(file.name) === file.stored) shelf.remove(file.name);
    this.discard(file);
    // That may have made room.
    for (const each of this.unsaved()) this.save(each);
  }

  restore(file: OpenFile): void {
    this.deleted.splice(this.deleted.indexOf(file), 1);
    // The empty file that took its place and its name is no loss.
    file.name = this.freeName(file.name, (other) => other.state.doc.length === 0);
    const empty = this.get(file.name);
    if (empty) this.files.delete(empty);
    file.stored = empty?.stored;
    this.files.add(file);
    this.save(file);
    this.rememberDeleted();
  }

  /** Takes in what other tabs have done. */
  catchUp(): void {
    for (const file of [...this.files]) {
      if (shelf.textOf(file.name) === undefined) this.followRenaming(file);
      const inStorage = shelf.textOf(file.name);
      if (inStorage === file.stored) continue;
      if (file.stored !== textOf(file)) {
        this.save(file);
      } else if (inStorage === undefined) {
        this.discard(file);
        this.listener.deletedElsewhere(file);
      } else if (this.wasOverwritten(file, inStorage)) {
        this.keepBoth(file);
      } else {
        file.stored = inStorage;
        this.listener.change(file, changeTo(textOf(file), inStorage));
      }
    }
  }

  private wasOverwritten(file: OpenFile, inStorage: string): boolean {
    const isRecent = Date.now() - (this.writtenAt.get(file) ?? 0) < LONGEST_RACE_MS;
    return isRecent && !shelf.grewFrom(file.name, textOf(file), inStorage);
  }

  private followRenaming(file: OpenFile): void {
    const name = shelf.newNameOf(file.name);
    if (name === undefined || file.stored === undefined || shelf.textOf(name) === undefined) return;
    if ([...this.files].some((other) => other.name === name)) return;
    const message = `${file.name} was renamed to ${name} in another tab.`;
    file.name = name;
    this.listener.renamed(file, message);
  }

  private keepBoth(file: OpenFile): void {
    const { name } = file;
    Object.assign(file, { name: this.freeName(name, () => false), stored: undefined });
    this.save(file);
    this.listener.renamed(
      file,
      `Another tab changed ${name} too, so this tab's version is now ${file.name}.`,
    );
  }

  private discard(file: OpenFile): void {
    this.files.delete(file);
    this.deleted.push(file);
    this.rememberDeleted();
  }

  private rememberDeleted(): void {
    shelf.setDeleted(
      this.deleted.map((file) => ({ name: file.name, text: textOf(file), origin: file.origin })),
    );
  }

  freeName(name: string, willDo: (other: OpenFile) => boolean): string {
    for (let number = 1; ; number++) {
      const free = number === 1 ? name : name.replace(/(\.[^.]*)?$/, `-${number}$1`);
      const other = this.get(free);
      if (!other || willDo(other)) return free;
    }
  }

  private unstored({ name, text, origin }: shelf.Stored): OpenFile {
    return { name, state: this.newState(text), origin, stored: undefined, backup: undefined };
  }
}

/** Leaves the common start and end alone, so that the cursor and this tab's own undo steps stay. */
function changeTo(before: string, after: string): TransactionSpec {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  // The server cannot take half a character.
  if (/[\uD800-\uDBFF]/.test(before[head - 1] ?? '')) head--;
  if (/[\uDC00-\uDFFF]/.test(before[before.length - tail] ?? '')) tail--;
  return {
    changes: {
      from: head,
      to: before.length - tail,
      insert: after.slice(head, after.length - tail),
    },
    annotations: Transaction.addToHistory.of(false),
  };
}
