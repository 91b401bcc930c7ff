import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { inPackage } from '../node/package-root.ts';
import { UsageError } from './inputs.ts';

/** The catalogue is compiled into the site, so a library is added by a checkout's build tools. */
export async function pack(libraries: string[]): Promise<number> {
  const [runner, tool] = ['node_modules/tsx/dist/cli.mjs', 'tools/add-library.ts'].map(inPackage);
  if (!fs.existsSync(runner) || !fs.existsSync(tool)) {
    throw new UsageError('`rosin pack` changes what a site is built from, so it needs a checkout of Rosin.');
  }
  return spawnSync(process.execPath, [runner, tool, ...libraries], { stdio: 'inherit' }).status ?? 1;
}
