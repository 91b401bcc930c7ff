// Downloads the pinned jars. With --lock, it first brings the lock file in line with the catalogue.
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { ALL_JARS, LIBRARY_SOURCES, LOCK_FILE, openJarStore } from './jars/index.ts';
import { runTool } from './setup-error.ts';

const { values } = parseArgs({ options: { lock: { type: 'boolean' } } });

await runTool(async () => {
  if (values.lock)
    fs.writeFileSync(
      LOCK_FILE,
      `${JSON.stringify(await openJarStore().relock([...ALL_JARS, LIBRARY_SOURCES]), null, 2)}\n`,
    );
  await openJarStore().ensure(ALL_JARS);
});
