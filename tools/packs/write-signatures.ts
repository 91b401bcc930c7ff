import { isJava17Stub, writeStandardSignatures } from '../../src/packs/signatures/standard.ts';
import { writeSignaturePacks } from '../../src/packs/signatures/writer.ts';
import type { PackWriter } from './recipes.ts';

export const writeStandard: PackWriter = (_name, [scala, scalaJs, jdk], entriesOf) =>
  writeStandardSignatures({
    scala: entriesOf(scala),
    scalaJs: entriesOf(scalaJs, isClassFile),
    jdk: entriesOf(jdk, isJava17Stub),
  });

/** As on a class path, the first jar that has a class provides it. scalajs-react's modules replace each other's. */
export const writeLibrary: PackWriter = (name, jars, entriesOf) =>
  writeSignaturePacks(name, new Map(jars.toReversed().flatMap((jar) => [...entriesOf(jar, isClassFile)])));

function isClassFile(path: string): boolean {
  return path.endsWith('.class');
}
