// The browser's storage. Each file has a key of its own, so that two tabs do not undo each other's work.

const FILE = 'nerode:file:';
/** For a file that came from a link, that link's data. */
const ORIGIN = 'nerode:origin:';
const LAST = 'nerode:last';
/** The latest renaming, by which other tabs tell it from a deletion. */
const RENAMED = 'nerode:renamed';
/** In the tab's own storage, which survives a reload and leaves the files' room free. */
const DELETED = 'nerode:deleted';

export interface Stored {
  name: string;
  text: string;
  origin?: string;
}

/** Undefined where storage is turned off or full. */
function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

function namesIn(storage: () => Storage, prefix: string): string[] {
  const keys = attempt(() => Object.keys(storage())) ?? [];
  return keys.flatMap((key) => (key.startsWith(prefix) ? [key.slice(prefix.length)] : []));
}

export function names(): string[] {
  return namesIn(() => localStorage, FILE);
}

export function textOf(name: string): string | undefined {
  return attempt(() => localStorage.getItem(FILE + name)) ?? undefined;
}

export function originOf(name: string): string | undefined {
  return attempt(() => localStorage.getItem(ORIGIN + name)) ?? undefined;
}

/** Says whether it could. */
export function save({ name, text, origin }: Stored): boolean {
  if (!attempt(() => (localStorage.setItem(FILE + name, text), true))) return false;
  attempt(() =>
    origin === undefined
      ? localStorage.removeItem(ORIGIN + name)
      : localStorage.setItem(ORIGIN + name, origin),
  );
  return true;
}

/** @param newName where the file has been saved under another name */
export function remove(name: string, newName?: string): void {
  attempt(() =>
    newName === undefined
      ? localStorage.removeItem(RENAMED)
      : localStorage.setItem(RENAMED, `${name}\n${newName}`),
  );
  for (const prefix of [FILE, ORIGIN]) attempt(() => localStorage.removeItem(prefix + name));
}

export function newNameOf(name: string): string | undefined {
  const [from, to] = attempt(() => localStorage.getItem(RENAMED))?.split('\n') ?? [];
  return from === name ? to : undefined;
}

export function lastName(): string | undefined {
  return attempt(() => sessionStorage.getItem(LAST) ?? localStorage.getItem(LAST)) ?? undefined;
}

export function setLastName(name: string): void {
  attempt(() => sessionStorage.setItem(LAST, name));
  attempt(() => localStorage.setItem(LAST, name));
}

/** The files that were deleted in this tab, the latest last. */
export function deleted(): Stored[] {
  return attempt(() => JSON.parse(sessionStorage.getItem(DELETED) ?? '[]') as Stored[]) ?? [];
}

export function setDeleted(files: Stored[]): void {
  attempt(() => sessionStorage.setItem(DELETED, JSON.stringify(files)));
}
