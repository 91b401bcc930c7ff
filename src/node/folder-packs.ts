import fs from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { PackSource } from '../packs/loader.ts';
import { MANIFEST_FILE, parseManifest } from '../packs/manifest.ts';

const gunzip = promisify(zlib.gunzip);

export function folderPacks(folder: string): PackSource {
  return {
    remedy: 'Run `npm run packs` in a checkout of Rosin, or install the package again.',
    manifest: async () => parseManifest(await fs.readFile(path.join(folder, MANIFEST_FILE), 'utf8')),
    async read(file, onBytes) {
      const gzipped = await fs.readFile(path.join(folder, file));
      onBytes(gzipped.length);
      const { buffer, byteOffset, length } = await gunzip(gzipped, { chunkSize: 1 << 20 });
      // Not a Buffer, so that the readers meet the same kind of array as in a browser.
      return new Uint8Array(buffer, byteOffset, length);
    },
  };
}
