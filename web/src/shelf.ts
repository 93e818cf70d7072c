// The browser's storage. Each file has a key of its own, so that two tabs do not undo each other's work.

import { fingerprint } from './fingerprint';

const FILE = 'nerode:file:';
/** For a file that came from a link, that link's data. */
const ORIGIN = 'nerode:origin:';
/** Fingerprints of the last text that any tab saved, after those of the texts that it grew from. */
const LINEAGE = 'nerode:lineage:';
const LONGEST_LINEAGE = 100;
const PANE = 'nerode:pane:';
/** Verdicts, the last sheet and the drills. The answers themselves are files. */
const PRACTICE = 'nerode:practice:';
/** In the tab's own storage. */
const OPEN_DRILL = 'nerode:drill';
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

/**
 * To be called before saving a text. Storage has no lock, so two tabs can each find it unchanged
 * and then both write. The lineage lets the one whose text was replaced unseen find that out.
 */
export function noteLineage(name: string, old: string | undefined, text: string): void {
  const known = lineageOf(name);
  const parent = fingerprint(old ?? '');
  const ancestors = [...known.slice(0, Math.max(0, known.lastIndexOf(parent))), parent];
  const lineage = [...ancestors, fingerprint(text)].slice(-LONGEST_LINEAGE);
  attempt(() => localStorage.setItem(LINEAGE + name, lineage.join()));
}

export function grewFrom(name: string, old: string, text: string): boolean {
  const lineage = lineageOf(name);
  const from = lineage.indexOf(fingerprint(old));
  return from >= 0 && lineage.includes(fingerprint(text), from + 1);
}

function lineageOf(name: string): string[] {
  return attempt(() => localStorage.getItem(LINEAGE + name))?.split(',') ?? [];
}

/** @param newName where the file has been saved under another name */
export function remove(name: string, newName?: string): void {
  attempt(() =>
    newName === undefined
      ? localStorage.removeItem(RENAMED)
      : localStorage.setItem(RENAMED, `${name}\n${newName}`),
  );
  for (const prefix of [FILE, ORIGIN, LINEAGE])
    attempt(() => localStorage.removeItem(prefix + name));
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

export function paneShare(bar: string): number | undefined {
  return Number(attempt(() => localStorage.getItem(PANE + bar))) || undefined;
}

export function setPaneShare(bar: string, share: number): void {
  attempt(() => localStorage.setItem(PANE + bar, String(share)));
}

export function practice(key: string): string | undefined {
  return attempt(() => localStorage.getItem(PRACTICE + key)) ?? undefined;
}

export function setPractice(key: string, value: string): void {
  attempt(() => localStorage.setItem(PRACTICE + key, value));
}

export function openDrill(): string | undefined {
  return attempt(() => sessionStorage.getItem(OPEN_DRILL)) ?? undefined;
}

export function setOpenDrill(slot: string | undefined): void {
  attempt(() =>
    slot === undefined
      ? sessionStorage.removeItem(OPEN_DRILL)
      : sessionStorage.setItem(OPEN_DRILL, slot),
  );
}
