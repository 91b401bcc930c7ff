// Installs the npm packages if they are missing or older than the lock file. Plain JavaScript, since it runs first.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

const root = new URL('..', import.meta.url);
const packagesIn = (file) => JSON.parse(fs.readFileSync(new URL(file, root), 'utf8')).packages;

function isInstalled() {
  if (!fs.existsSync(new URL('node_modules/.package-lock.json', root))) return false;
  const installed = packagesIn('node_modules/.package-lock.json');
  const required = Object.entries(packagesIn('package-lock.json')).filter(([path, { optional }]) => path && !optional);
  return required.every(([path, { version }]) => installed[path]?.version === version);
}

if (!isInstalled()) {
  console.error('Installing npm packages');
  // No package here needs its install script, and Rosin's own would build everything.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund';
  process.exitCode = spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' }).status ?? 1;
}
