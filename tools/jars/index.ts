import fs from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { CATALOGUE, jarsOf, STANDARD_JARS } from '../../src/packs/catalogue.ts';
import { cacheFolder, inProject } from '../paths.ts';
import { jarFileName } from './coordinates.ts';
import { chooseDownloader, type Downloader } from './download.ts';
import { type JarLock, JarStore } from './store.ts';

export const LOCK_FILE = inProject('tools/jars/lock.json');
/** Jars that `rosin pack` was given as files. */
export const LOCAL_JARS = inProject('libraries/jars');
export const ALL_JARS: readonly string[] = [...Object.values(STANDARD_JARS), ...CATALOGUE.flatMap(jarsOf)];

/** Pinned like the others, but fetched only by the check that compiles it. */
export const LIBRARY_SOURCES = `${STANDARD_JARS.scalaSignatures}:sources`;

export function readLock(): JarLock {
  return JSON.parse(fs.readFileSync(LOCK_FILE, 'utf8'));
}

export function openJarStore(): JarStore {
  return new JarStore(path.join(cacheFolder(), 'jars'), readLock(), copyOrDownload, console.error);
}

const copyOrDownload: Downloader = async (jars, folder, report) => {
  const local = jars.filter((jar) => fs.existsSync(path.join(LOCAL_JARS, jarFileName(jar))));
  for (const name of local.map(jarFileName)) fs.copyFileSync(path.join(LOCAL_JARS, name), path.join(folder, name));
  const published = jars.filter((jar) => !local.includes(jar));
  if (published.length > 0) await chooseDownloader()(published, folder, report);
};

/** The files in a downloaded jar, by path. Only those that `keep` accepts are inflated. */
export function jarEntries(jar: string, keep: (path: string) => boolean = () => true): Map<string, Uint8Array> {
  const files = unzipSync(openJarStore().read(jar), { filter: ({ name }) => !name.endsWith('/') && keep(name) });
  return new Map(Object.entries(files));
}
