// The user's files, kept in the browser. Each has a key of its own, so that two tabs do not undo each other's work.

const PREFIX = 'nerode:file:';
const LAST = 'nerode:last';

export interface Sheet {
  name: string;
  text: string;
}

/** Where storage is turned off, it is as if it were empty. */
function stored<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function names(): string[] {
  const keys = stored(() => Object.keys(localStorage)) ?? [];
  return keys.flatMap((key) => (key.startsWith(PREFIX) ? [key.slice(PREFIX.length)] : [])).sort();
}

export function load(name: string): Sheet | undefined {
  const text = stored(() => localStorage.getItem(PREFIX + name));
  return typeof text === 'string' ? { name, text } : undefined;
}

export function last(): Sheet | undefined {
  return load(stored(() => sessionStorage.getItem(LAST) ?? localStorage.getItem(LAST)) ?? '');
}

/** The name itself, unless another text is kept under it. */
export function freeName({ name, text }: Sheet): string {
  const isFree = (wanted: string): boolean => (load(wanted)?.text ?? text) === text;
  let free = name;
  for (let number = 2; !isFree(free); number++) free = name.replace(/(\.[^.]*)?$/, `-${number}$1`);
  return free;
}

/** Says whether it could. */
export function save({ name, text }: Sheet): boolean {
  const isSaved = stored(() => {
    localStorage.setItem(PREFIX + name, text);
    for (const storage of [localStorage, sessionStorage]) storage.setItem(LAST, name);
    return true;
  });
  return isSaved ?? false;
}

export function remove(name: string): void {
  stored(() => localStorage.removeItem(PREFIX + name));
}
