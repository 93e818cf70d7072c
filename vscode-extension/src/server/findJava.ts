// Finds a Java that is new enough. It tries every place in turn, so an old Java never hides a good
// one, and only absolute paths, so the open folder cannot supply the executable.
import { execFile } from 'node:child_process';
import fs from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';

export const REQUIRED_JAVA = 17;

export interface Java {
  executable: string;
  version: number;
}

export type Origin = 'setting' | 'bundled' | 'JAVA_HOME' | 'PATH' | 'install folder';

export interface Rejected {
  origin: Origin;
  location: string;
  /** Completes the sentence "LOCATION …". */
  reason: string;
}

export interface JavaSearch {
  java: Java | undefined;
  rejected: Rejected[];
}

export interface Places {
  /** A Java home or an executable; empty when not set. */
  setting: string;
  /** Where a platform-specific .vsix has its runtime. */
  bundled: string;
  env: NodeJS.ProcessEnv;
  home: string;
  platform: NodeJS.Platform;
}

export async function findJava(places: Places): Promise<JavaSearch> {
  const rejected: Rejected[] = [];
  const tried = new Set<string>();
  for await (const [origin, location] of candidates(places)) {
    const executable = await executableAt(location, places.platform);
    if (executable === undefined) {
      // Only a place that the user named is expected to hold a Java.
      if (origin === 'setting' || origin === 'JAVA_HOME') {
        const reason = path.isAbsolute(location) ? 'contains no Java' : 'is not an absolute path';
        rejected.push({ origin, location, reason });
      }
    } else if (!tried.has(executable.real)) {
      tried.add(executable.real);
      const version = await versionOf(executable);
      if (version !== undefined && version >= REQUIRED_JAVA) {
        return { java: { executable: executable.path, version }, rejected };
      }
      const reason = version === undefined ? 'does not run' : `is Java ${version}`;
      rejected.push({ origin, location: executable.path, reason });
    }
  }
  return { java: undefined, rejected };
}

/** What to tell a user who has no usable Java. */
export function describeFailure(rejected: Rejected[]): string {
  const needs = `Nerode needs Java ${REQUIRED_JAVA} or newer`;
  if (rejected.length === 0) {
    return `${needs}, and found no Java in JAVA_HOME, on PATH or in the usual install folders.`;
  }
  return `${needs}, but ${rejected.map(describeRejected).join('; ')}.`;
}

export function describeRejected({ origin, location, reason }: Rejected): string {
  return `${location} (${origin === 'setting' ? 'nerode.java.path' : origin}) ${reason}`;
}

async function* candidates(places: Places): AsyncGenerator<[Origin, string]> {
  const { env, home } = places;
  const setting = unquote(places.setting).replace(/^~(?=$|[\\/])/, () => home);
  if (setting) yield ['setting', setting];
  yield ['bundled', places.bundled];
  if (env.JAVA_HOME) yield ['JAVA_HOME', unquote(env.JAVA_HOME)];
  for (const folder of env.PATH?.split(path.delimiter) ?? []) {
    yield ['PATH', path.join(unquote(folder), javaFile(places.platform))];
  }
  for (const folder of installFolders(places)) {
    const entries = await fs.readdir(folder).catch(() => []);
    const newestFirst = entries.sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
    for (const entry of newestFirst) yield ['install folder', path.join(folder, entry)];
  }
}

/** Folders whose children may be Java homes. */
function installFolders({ env, home, platform }: Places): string[] {
  if (env.NERODE_JAVA_FOLDERS !== undefined) {
    return env.NERODE_JAVA_FOLDERS.split(path.delimiter);
  }
  const personal = [
    '.sdkman/candidates/java',
    '.jdks',
    '.asdf/installs/java',
    '.local/share/mise/installs/java',
  ].map((folder) => path.join(home, folder));
  if (platform === 'win32') {
    const roots = [env.ProgramFiles, env.LOCALAPPDATA && path.join(env.LOCALAPPDATA, 'Programs')];
    const vendors = [
      'Eclipse Adoptium',
      'Java',
      'Microsoft',
      'Zulu',
      'Amazon Corretto',
      'BellSoft',
    ];
    const installed = roots.flatMap((root) => (root ? vendors.map((v) => path.join(root, v)) : []));
    return [...installed, ...personal];
  }
  if (platform === 'darwin') {
    const machines = 'Library/Java/JavaVirtualMachines';
    const homebrew = ['/opt/homebrew/opt', '/usr/local/opt'];
    return [`/${machines}`, path.join(home, machines), ...homebrew, ...personal];
  }
  return ['/usr/lib/jvm', '/usr/lib64/jvm', '/usr/java', '/opt/java', '/opt', ...personal];
}

interface Executable {
  /** As found. Version managers' shims act on the name that they are called by. */
  path: string;
  /** With links resolved. */
  real: string;
}

async function executableAt(
  location: string,
  platform: NodeJS.Platform,
): Promise<Executable | undefined> {
  if (!path.isAbsolute(location)) return undefined;
  const inside = ['bin', 'Contents/Home/bin', '.'].map((bin) =>
    path.join(location, bin, javaFile(platform)),
  );
  const itself = /^javaw?(\.exe)?$/i.test(path.basename(location)) ? [location] : [];
  for (const file of [...inside, ...itself]) {
    if ((await fs.stat(file).catch(() => undefined))?.isFile()) {
      return { path: file, real: await fs.realpath(file) };
    }
  }
  return undefined;
}

/** Reads the home's `release` file where there is one, which is far quicker than starting Java. */
async function versionOf(executable: Executable): Promise<number | undefined> {
  try {
    await fs.access(executable.real, fs.constants.X_OK);
    const release = await fs
      .readFile(path.join(executable.real, '..', '..', 'release'), 'utf8')
      .catch(() => '');
    const declared = majorVersion(/^JAVA_VERSION="(.+)"/m.exec(release)?.[1]);
    if (declared !== undefined) return declared;
    const { stdout, stderr } = await promisify(execFile)(executable.path, ['-version'], {
      cwd: path.dirname(executable.path),
      timeout: 10_000,
      windowsHide: true,
    });
    return majorVersion(/ version "(.+?)"/.exec(stderr + stdout)?.[1]);
  } catch {
    return undefined;
  }
}

/** 17 for "17.0.2" and "17-ea"; 8 for "1.8.0_292". */
function majorVersion(version: string | undefined): number | undefined {
  const digits = /^(?:1\.)?(\d+)/.exec(version ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function javaFile(platform: NodeJS.Platform): string {
  return platform === 'win32' ? 'java.exe' : 'java';
}

/** Windows' "Copy as path" adds quotes. */
function unquote(location: string): string {
  return location.trim().replace(/^"(.*)"$/, '$1');
}
