import { ALL_JARS, openJarStore } from '../tools/jars/index.ts';
import { buildPacks } from '../tools/packs/index.ts';

export default async function setUp() {
  await openJarStore().ensure(ALL_JARS);
  await buildPacks();
}
