import { openLibrary } from '../../src/compiler/types/library.ts';
import { folderPacks } from '../../src/node/folder-packs.ts';
import { PackLoader } from '../../src/packs/loader.ts';
import { openSignaturePack } from '../../src/packs/signatures/reader.ts';

/** The standard library with all of the JDK, so that nothing has to load on demand. */
export async function standardLibrary() {
  const loader = new PackLoader(folderPacks('static/packs'));
  const names = ['signatures', 'signatures-jdk-rest', 'signatures-jdk-desktop'];
  return openLibrary(
    await Promise.all(names.map((name) => loader.load(name, (bytes) => openSignaturePack(name, bytes)))),
  );
}
