import { expect, test } from 'vitest';
import { createCompiler } from '../../src/node/index.ts';

const compiler = await createCompiler();
const fiddle = { files: { 'a.sc': 'val count = 1; count.ma\r\nmath.max(count, ' } };
const at = (line, column) => ({ file: 'a.sc', line, column });

test('the answers about a script with errors are in its own lines and columns', async () => {
  const { start, items } = await compiler.complete(fiddle, at(1, 24));
  expect(start).toEqual({ line: 1, column: 22 });
  expect(items.map(({ name }) => name)).toContain('max');
  expect(await compiler.hover(fiddle, at(2, 11))).toMatchObject({
    declaration: 'val count: Int',
    start: { line: 2, column: 10 },
    definition: { file: 'a.sc', line: 1, column: 5 },
  });
  expect(await compiler.signatureHelp(fiddle, at(2, 17))).toMatchObject({ argument: 1 });
});

test('there is no answer about a file that does not exist', async () => {
  expect(await compiler.hover(fiddle, { file: 'b.sc', line: 1, column: 1 })).toBeUndefined();
});
