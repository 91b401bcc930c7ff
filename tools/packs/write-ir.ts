import { readSjsir } from '../../src/ir/sjsir/reader.ts';
import { writeIrPack } from '../../src/packs/ir/writer.ts';
import type { PackWriter } from './recipes.ts';

export const write: PackWriter = (name, jars, entriesOf) => {
  const files = jars.flatMap((jar) => [...entriesOf(jar, (path) => path.endsWith('.sjsir')).values()]);
  return new Map([[name, writeIrPack(files.map((bytes) => readSjsir(bytes)))]]);
};
