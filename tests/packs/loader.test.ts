import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeEach, expect, test } from 'vitest';
import { folderPacks } from '../../src/node/folder-packs.ts';
import { PackLoader } from '../../src/packs/loader.ts';

const gzipped = gzipSync('content');
const manifest = { version: 1, packs: { a: { file: 'a.1.pack', size: gzipped.length } } };
const open = (bytes) => ({ text: new TextDecoder().decode(bytes) });

let folder, loader, progress;
const write = (name, content) => fs.writeFileSync(path.join(folder, name), content);
beforeEach(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rosin-packs-'));
  write('manifest.json', JSON.stringify(manifest));
  write('a.1.pack', gzipped);
  progress = [];
  loader = new PackLoader(folderPacks(folder), (loaded, total) => progress.push(loaded / total));
  return () => fs.rmSync(folder, { recursive: true });
});

test('a pack is loaded once, with progress', async () => {
  const [first, second] = await Promise.all([loader.load('a', open), loader.load('a', open)]);
  expect(first).toEqual({ text: 'content' });
  expect(second).toBe(first);
  expect(progress).toEqual([0, 1]);
});

test.each([
  ['missing', () => fs.rmSync(path.join(folder, 'a.1.pack'))],
  ['cut short', () => write('a.1.pack', gzipped.subarray(0, -4))],
  ['changed', () => write('a.1.pack', gzipped.with(12, 0))],
])('a pack that is %s is named, and loads once it is mended', async (_fault, damage) => {
  damage();
  await expect(loader.load('a', open)).rejects.toThrow(/a\.1\.pack is missing or damaged.*\nRun `npm run packs`/);
  write('a.1.pack', gzipped);
  expect(await loader.load('a', open)).toEqual({ text: 'content' });
});

test('a manifest of another version is refused', async () => {
  write('manifest.json', JSON.stringify({ ...manifest, version: 2 }));
  await expect(loader.load('a', open)).rejects.toThrow('another version');
});
