// Starts the server's JVM, from a class-data archive when there is one. The archive only shortens
// start-up, so nothing that goes wrong with it may stop the server.
import { type ChildProcessWithoutNullStreams, execFile, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import jvmFlags from '../../../server/jvm-flags.json';

export interface Installation {
  java: string;
  jar: string;
  /** The user's own JVM options. */
  options: string[];
  /** A folder for class-data archives and nothing else. */
  archives: string;
}

const WARM_UP_TIMEOUT_MS = 120_000;

export class Launcher {
  private constructor(
    private readonly installation: Installation,
    private readonly archive: string,
  ) {}

  static async of(installation: Installation): Promise<Launcher> {
    const { java, jar, options, archives } = installation;
    const key = createHash('sha256')
      .update(JSON.stringify([await identify(java), await identify(jar), jvmFlags, options]))
      .digest('hex')
      .slice(0, 16);
    return new Launcher(installation, path.join(archives, `${key}.jsa`));
  }

  async spawn(): Promise<ChildProcessWithoutNullStreams> {
    const sharing = (await this.hasArchive()) ? [`-XX:SharedArchiveFile=${this.archive}`] : [];
    return spawn(this.installation.java, this.args(sharing, '--stdio'), this.processOptions());
  }

  /** Makes the archive for the next start, unless it exists, and deletes outdated ones. */
  async prepareArchive(signal: AbortSignal): Promise<void> {
    if (await this.hasArchive()) return;
    const { java, archives } = this.installation;
    await fs.mkdir(archives, { recursive: true });
    for (const entry of await fs.readdir(archives)) {
      if (!entry.startsWith(path.basename(this.archive))) await remove(path.join(archives, entry));
    }
    // Renamed when whole: another window may be starting a server, or making the same archive.
    const partial = `${this.archive}.${process.pid}.tmp`;
    try {
      await promisify(execFile)(
        java,
        this.args([`-XX:ArchiveClassesAtExit=${partial}`], '--warm-up'),
        {
          ...this.processOptions(),
          signal,
          timeout: WARM_UP_TIMEOUT_MS,
          killSignal: 'SIGKILL',
        },
      );
      await fs.writeFile(this.seal, await sealOf(partial));
      await fs.rename(partial, this.archive);
    } finally {
      await remove(partial);
    }
  }

  /** For after a crash, which damage within the archive may have caused. Says whether there was one. */
  async discardArchive(): Promise<boolean> {
    return (await this.hasArchive()) && remove(this.archive);
  }

  /** Java trusts an archive, and crashes on one that is cut short, so it must be as it was made. */
  private async hasArchive(): Promise<boolean> {
    try {
      return (await fs.readFile(this.seal, 'utf8')) === (await sealOf(this.archive));
    } catch {
      return false;
    }
  }

  private get seal(): string {
    return `${this.archive}.seal`;
  }

  private args(sharing: string[], mode: string): string[] {
    const { jar, options } = this.installation;
    // JDK 17 archives no class of a jar whose URL has an escape, unless it is on the boot class path.
    const main = pathToFileURL(jar).href.includes('%')
      ? [`-Xbootclasspath/a:${path.basename(jar)}`, 'nerode.cli.Main']
      : ['-jar', jar];
    return [...jvmFlags, ...options, ...sharing, ...main, 'lsp', mode];
  }

  /** Not in the workspace, where a version manager would read which Java to run. */
  private processOptions(): { cwd: string; windowsHide: boolean } {
    return { cwd: path.dirname(this.installation.jar), windowsHide: true };
  }
}

async function identify(file: string): Promise<unknown> {
  const { size, mtimeMs } = await fs.stat(file);
  return [await fs.realpath(file), size, mtimeMs];
}

async function sealOf(file: string): Promise<string> {
  const { size, mtimeMs } = await fs.stat(file);
  return `${size} ${mtimeMs}`;
}

/** Windows refuses while another server has the file open. */
function remove(file: string): Promise<boolean> {
  return succeeds(fs.rm(file));
}

function succeeds(work: Promise<void>): Promise<boolean> {
  return work.then(
    () => true,
    () => false,
  );
}
