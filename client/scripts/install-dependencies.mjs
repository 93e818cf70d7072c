// Runs `npm ci`, unless node_modules already comes from this lock file.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';

const stamp = 'node_modules/.nerode-lock-hash';
const hash = createHash('sha256')
  .update(fs.readFileSync('package-lock.json'))
  .update(`${process.platform}-${process.arch}`)
  .digest('hex');

if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== hash) {
  execSync('npm ci --include=dev --prefer-offline --loglevel=error', { stdio: 'inherit' });
  fs.writeFileSync(stamp, hash);
}
