import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROJECT_ROOT = fileURLToPath(new URL('..', import.meta.url));

export function inProject(...segments: string[]): string {
  return path.join(PROJECT_ROOT, ...segments);
}

/** Downloads are kept outside the checkout, so that clones share them and `npm ci` does not delete them. */
export function cacheFolder(): string {
  return process.env.ROSIN_CACHE ?? path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache'), 'rosin');
}
