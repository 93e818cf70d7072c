// Links a small Java runtime for this platform, with just the modules that the jar needs.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import jvmFlags from '../../server/jvm-flags.json';

// jdeps cannot see what is looked up by name: the legacy code pages that old files are saved in.
const MODULES_FOUND_AT_RUN_TIME = ['jdk.charsets'];

export function linkRuntime(jar: string, folder: string): void {
  const needed = jdkTool('jdeps', [
    '--print-module-deps',
    '--ignore-missing-deps',
    '--multi-release=17',
    jar,
  ]).trim();
  jdkTool('jlink', [
    `--add-modules=${[needed, ...MODULES_FOUND_AT_RUN_TIME].join(',')}`,
    // Unlike --strip-debug, this needs no objcopy.
    '--strip-java-debug-attributes',
    '--no-header-files',
    '--no-man-pages',
    `--output=${folder}`,
  ]);
  // The base archive, which the server's own class-data archive is built upon.
  execFileSync(path.join(folder, 'bin', 'java'), [...jvmFlags, '-Xshare:dump']);
  makePlainFiles(folder);
}

function jdkTool(name: string, args: string[]): string {
  const home = process.env.JAVA_HOME;
  return execFileSync(home ? path.join(home, 'bin', name) : name, args, { encoding: 'utf8' });
}

/** A .vsix cannot hold symbolic links, and read-only files would block its removal on Windows. */
function makePlainFiles(folder: string): void {
  for (const entry of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const file = path.join(folder, entry);
    if (fs.lstatSync(file).isSymbolicLink()) {
      const target = fs.realpathSync(file);
      fs.rmSync(file);
      fs.copyFileSync(target, file);
    }
    fs.chmodSync(file, fs.statSync(file).mode | 0o200);
  }
}

/** This platform, as the marketplace names it. */
export function hostTarget(): string {
  const system = fs.existsSync('/etc/alpine-release') ? 'alpine' : process.platform;
  return `${system}-${process.arch === 'arm' ? 'armhf' : process.arch}`;
}
