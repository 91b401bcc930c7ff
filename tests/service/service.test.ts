import { expect, test, vi } from 'vitest';
import { runInNode } from '../../src/cli/output.ts';
import { compile } from '../../src/compiler/index.ts';
import { folderPacks } from '../../src/node/folder-packs.ts';
import { createCompiler } from '../../src/node/index.ts';
import { CompilerService } from '../../src/service/service.ts';
import { PACKS_FOLDER } from '../../tools/packs/index.ts';

vi.mock('../../src/compiler/index.ts', { spy: true });

const compiler = await createCompiler({ checkIr: true });
const runnable = (name) => `object ${name} { def main(args: Array[String]): Unit = println("${name}") }\n`;
const single = (text) => ({ files: { 'A.scala': text } });
const diagnosticsOf = async (text, options) => (await compiler.build(single(text), options)).diagnostics;

async function printed(fiddle, options) {
  const built = await compiler.build(fiddle, options);
  expect(built.diagnostics).toEqual([]);
  return (await runInNode(fiddle, built, { capture: true })).stdout;
}

test('the main class is the only one, or the one called Main, or the one that is named', async () => {
  expect(await printed(single(runnable('A')))).toBe('A\n');
  expect(await printed(single(runnable('A') + runnable('Main')))).toBe('Main\n');
  expect(await printed(single(runnable('A') + runnable('Main')), { using: ['mainClass A'] })).toBe('A\n');
});

test('a main class that is ambiguous, unknown or absent is reported', async () => {
  expect(await diagnosticsOf(runnable('A') + runnable('B'))).toMatchObject([{ code: 'several-main-classes' }]);
  expect(await diagnosticsOf(`//> using mainClass B\n${runnable('A')}`)).toMatchObject([
    { code: 'main-class-not-found', column: 21 },
  ]);
  expect(await diagnosticsOf('class A')).toMatchObject([{ code: 'no-main-class', severity: 'warning' }]);
});

test('an error has the same place with any line ends, and there is no output', async () => {
  for (const [mark, lineEnd] of [
    ['', '\n'],
    ['\uFEFF', '\r\n'],
    ['', '\r'],
  ]) {
    const built = await compiler.build(single(`${mark}object A {${lineEnd}  val x = nope${lineEnd}}`));
    expect(built.diagnostics).toMatchObject([
      { severity: 'error', file: 'A.scala', line: 2, column: 11, end: { column: 15 } },
    ]);
    expect(built.output).toBeUndefined();
  }
});

test('a script runs its statements, and its errors are at the places that were written', async () => {
  expect(await printed({ files: { 'my-tune.sc': 'val n = 2\nprintln(n) // end' } })).toBe('2\n');
  expect(await diagnosticsOf('println(nope)', { allowStatements: true })).toMatchObject([{ line: 1, column: 9 }]);
  expect(await diagnosticsOf('println(1)')).toMatchObject([{ code: 'outside-class' }]);
});

test.each([
  ['a crash', () => null.field, 'a fault in Rosin'],
  [
    'a stack overflow',
    function deeper() {
      return 1 + deeper();
    },
    'ran out of stack space',
  ],
])('%s becomes an internal error, and the next build works', async (_name, fault, message) => {
  vi.mocked(compile).mockImplementationOnce(fault);
  expect(await diagnosticsOf(runnable('A'))).toMatchObject([
    { code: 'internal', message: expect.stringContaining(message) },
  ]);
  expect(await printed(single(runnable('A')))).toBe('A\n');
});

test('packs are loaded only when they are needed', async () => {
  const packs = folderPacks(PACKS_FOLDER);
  const read = vi.spyOn(packs, 'read');
  const loaded = () => read.mock.calls.map(([file]) => file.split('.')[0]);
  const fresh = new CompilerService(packs);
  await fresh.check(single(runnable('A')));
  expect(loaded()).toEqual(['signatures']);
  const { diagnostics } = await fresh.check(single('object A { def f(c: java.awt.Color): Int = c.getRed }'));
  expect(diagnostics).toEqual([]);
  expect(loaded()).toContain('signatures-jdk-desktop');
});

test('a library is visible only to the fiddles that name it', async () => {
  const code = 'object A { def f(e: org.scalajs.dom.Element): String = e.id }';
  const check = async (text) => (await compiler.check(single(text))).diagnostics;
  expect(await check(`//> using dep org.scala-js::scalajs-dom::2.8.0\n${code}`)).toEqual([]);
  expect(await check(code)).toMatchObject([{ severity: 'error' }]);
});
