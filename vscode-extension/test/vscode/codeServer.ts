import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import profileSettings from '../../scripts/profile-settings.json';

export interface Options {
  vsix?: string;
  /** Changes to the environment; undefined removes a variable. */
  env?: NodeJS.ProcessEnv;
  /** Whether the folder is opened in Restricted Mode. */
  untrusted?: boolean;
  /** Device pixels to a CSS pixel. */
  scale?: number;
  /** The user's settings, for those that are read only at the start. */
  settings?: object;
}

const TEST_SETTINGS = {
  ...profileSettings,
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.reduceMotion': 'on',
  'workbench.tips.enabled': false,
  'workbench.editor.empty.hint': 'hidden',
  'security.workspace.trust.startupPrompt': 'never',
  'window.dialogStyle': 'custom',
  'editor.cursorBlinking': 'solid',
  'files.autoSave': 'off',
  'files.hotExit': 'off',
};

/** VS Code's server on loopback, with the extension installed in a throw-away profile. */
export class CodeServer {
  readonly home = fs.mkdtempSync(path.join(os.tmpdir(), 'nerode-vscode-'));
  readonly workspace = path.join(this.home, 'automata');
  private process: ChildProcess | undefined;
  private log = '';

  /** Resolves to the address that it listens on. */
  async start({
    vsix = 'vscode-extension/target/nerode.vsix',
    env: changes,
    untrusted,
    settings,
  }: Options): Promise<string> {
    if (!fs.existsSync(vsix))
      throw new Error(`${vsix} is missing: build it first (CONTRIBUTING.md).`);
    const launcher = execFileSync('vscode-extension/scripts/install-code-server.sh', {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    }).trim();
    const { home } = this;
    fs.mkdirSync(this.workspace);
    fs.mkdirSync(`${home}/data/User`, { recursive: true });
    fs.writeFileSync(
      `${home}/data/User/settings.json`,
      JSON.stringify({ ...TEST_SETTINGS, ...settings }),
    );
    fs.writeFileSync(`${home}/config.yaml`, 'auth: none\n');
    const profile = ['--config', `${home}/config.yaml`, '--user-data-dir', `${home}/data`];
    const folders = {
      XDG_DATA_HOME: home,
      XDG_CONFIG_HOME: home,
      XDG_CACHE_HOME: home,
      TMPDIR: home,
    };
    const env = {
      ...process.env,
      ...folders,
      PORT: undefined,
      VSCODE_IPC_HOOK_CLI: undefined,
      ...changes,
    };
    execFileSync(launcher, [...profile, '--install-extension', path.resolve(vsix)], { env });

    const trust = untrusted ? [] : ['--disable-workspace-trust'];
    // In a process group of its own, so that the extension host and Java end with it.
    const server = spawn(
      launcher,
      [...profile, '--bind-addr', '127.0.0.1:0', '--disable-proxy', ...trust],
      {
        env,
        detached: true,
      },
    );
    this.process = server;
    process.once('exit', () => this.kill());
    return new Promise((resolve, reject) => {
      for (const stream of [server.stdout, server.stderr]) {
        stream.on('data', (chunk: Buffer) => {
          this.log += chunk.toString();
          const origin = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(this.log)?.[1];
          if (origin) resolve(origin);
        });
      }
      server.once('exit', () => reject(new Error(`code-server exited:\n${this.log}`)));
    });
  }

  /** The language servers that this VS Code has started and that still run. */
  languageServers(): { pid: number; commandLine: string }[] {
    return execFileSync('ps', ['-ww', '-eo', 'pgid=,pid=,args='], { encoding: 'utf8' })
      .split('\n')
      .map((line) => line.trim().split(/\s+/))
      .filter(
        ([group, , ...args]) => Number(group) === this.process?.pid && args.at(-1) === '--stdio',
      )
      .map(([, pid, ...args]) => ({ pid: Number(pid), commandLine: args.join(' ') }))
      .filter(({ commandLine }) => commandLine.includes('nerode.jar'));
  }

  async stop(logFolder: string): Promise<void> {
    const exited = this.isRunning() && this.process ? once(this.process, 'exit') : undefined;
    this.kill();
    await exited;
    fs.mkdirSync(logFolder, { recursive: true });
    fs.writeFileSync(`${logFolder}/code-server.log`, this.log);
    const logs = `${this.home}/data/logs`;
    if (fs.existsSync(logs)) fs.cpSync(logs, logFolder, { recursive: true });
    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 3 });
  }

  private isRunning(): boolean {
    return this.process?.exitCode === null && this.process.signalCode === null;
  }

  private kill(): void {
    if (this.isRunning() && this.process?.pid) process.kill(-this.process.pid, 'SIGKILL');
  }
}
