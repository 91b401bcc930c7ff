// The suites in libraries/ID/test, run as by `rosin test`.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { readFiddle } from '../src/cli/inputs.ts';
import { runInNode } from '../src/cli/output.ts';
import { createCompiler, renderDiagnostics } from '../src/node/index.ts';
import { BUNDLED } from '../src/packs/bundled.ts';
import { inProject } from '../tools/paths.ts';

const compiler = await createCompiler({ checkIr: true });
const suitesOf = (id) => inProject('libraries', id, 'test');

test.each(BUNDLED.map(({ id }) => id).filter((id) => fs.existsSync(suitesOf(id))))('%s', async (id) => {
  const { fiddle } = readFiddle([suitesOf(id)]);
  const built = await compiler.test(fiddle, {});
  expect(built.output, renderDiagnostics(built.diagnostics, fiddle)).toBeDefined();
  const { status, stdout, stderr } = await runInNode(fiddle, built, { capture: true, timeout: 60_000 });
  expect(stdout, stderr).toMatch(/^[1-9]\d* passed, 0 failed$/m);
  expect(status).toBe(0);
});
