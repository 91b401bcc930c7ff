import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as b from '../../src/ir/builders.ts';
import { classDef, type JSNativeLoadSpec } from '../../src/ir/definitions.ts';
import * as n from '../../src/ir/names.ts';
import type { Tree } from '../../src/ir/trees.ts';
import * as t from '../../src/ir/types.ts';
import type { LinkResult } from '../../src/linker/index.ts';
import { call, callStatic, create, int, link, linker, log, method, plainClass, text } from './support.ts';

/** Runs an ES module beside the output, and returns what was logged. */
function runInNode({ errors, output, moduleKind }: LinkResult, driver: string) {
  expect(errors).toEqual([]);
  const folder = mkdtempSync(join(tmpdir(), 'rosin-linker-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = {
    ...output,
    'package.json': JSON.stringify({ type: moduleKind === 'es' ? 'module' : 'commonjs' }),
    'driver.mjs': `globalThis.log = console.log;
      const load = async (file) => { const m = await import(file); return m.default ?? m; };
      ${driver}`,
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return execFileSync(process.execPath, [join(folder, 'driver.mjs')], { encoding: 'utf8' })
    .trim()
    .split('\n');
}

const exportedFunction = (moduleID: string, name: string, body: Tree) =>
  ({ kind: 'method', moduleID, name, params: [], restParam: null, body }) as const;
const count = b.selectStatic('Counter', 'count', t.AnyType);
const counter = plainClass('Counter', {
  fields: [{ kind: 'FieldDef', name: 'count', type: t.AnyType, static: true, mutable: true }],
  methods: [method(n.StaticInitializer, b.assign(count, int(0)), 'staticConstructor')],
  topLevelExports: [{ kind: 'field', moduleID: 'a', name: 'count', field: 'count' }],
});
const increment = b.block([b.assign(count, b.jsBinaryOp('+', count, int(1))), count]);
const twoApps = [
  counter,
  plainClass('AppA', { topLevelExports: [exportedFunction('a', 'start', increment)] }),
  plainClass('OnlyB', { methods: [method('greet;V', log(text('hello from b')))] }),
  plainClass('AppB', {
    methods: [method('main;V', call(create('OnlyB'), 'greet;V'), 'static')],
    topLevelExports: [exportedFunction('b', 'start', increment)],
  }),
];
const moduleInitializers = [{ className: 'AppB', method: 'main', moduleID: 'b' }];

describe.each([
  ['es', 'fewestModules'],
  ['es', 'smallestModules'],
  ['commonjs', 'fewestModules'],
  ['commonjs', 'smallestModules'],
] as const)('%s, %s', (moduleKind, splitStyle) => {
  test('public modules share state, and each runs only its own initializers', () => {
    const result = linker.link({ classes: twoApps, moduleInitializers, moduleKind, splitStyle, checkIR: true });
    expect(result.publicModules).toEqual([
      { id: 'b', file: 'b.js', exports: ['start'] },
      { id: 'a', file: 'a.js', exports: ['count', 'start'] },
    ]);
    const driver = `const a = await load('./a.js'); log(Object.keys(a).join(), a.start());
      const b = await load('./b.js'); log(Object.keys(b).join(), b.start(), a.count);`;
    expect(runInNode(result, driver)).toEqual(['count,start 1', 'hello from b', 'start 2 2']);
    const holders = Object.keys(result.output!).filter((file) => result.output![file].includes('hello from b'));
    expect(holders).toEqual([splitStyle === 'fewestModules' ? 'b.js' : '-Only-B.js']);
  });

  test('a dynamic import is loaded later, from another file', () => {
    const lazy = plainClass('Lazy', {
      methods: [method('run;I;V', log(b.binaryOp('StringConcat', text('lazy '), b.varRef('x0', t.IntType))), 'static')],
    });
    const result = link([b.applyDynamicImport('Lazy', 'run;I;V', [int(1)]), log(text('eager'))], {
      classes: [lazy],
      moduleKind,
      splitStyle,
    });
    expect(result.output!['main.js']).not.toContain('lazy ');
    expect(runInNode(result, `await load('./main.js');`)).toEqual(['eager', 'lazy 1']);
  });
});

describe('imports', () => {
  const native = (globalFallback: Extract<JSNativeLoadSpec, { kind: 'global' }> | null) =>
    classDef({
      name: 'Path$',
      kind: 'NativeJSModuleClass',
      superClass: n.ObjectClass,
      jsNativeLoadSpec: { kind: 'import', module: 'node:path', path: ['posix'], globalFallback },
    });
  const separator = log(b.jsSelect(b.loadJSModule('Path$'), text('sep')));

  test('an import makes the output an ES module, unless it has a global fallback', () => {
    const imported = link([separator], { classes: [native(null)] });
    expect([imported.moduleKind, imported.imports]).toEqual(['es', ['node:path']]);
    expect(runInNode(imported, `await load('./main.js');`)).toEqual(['/']);

    const global = link([separator], { classes: [native({ kind: 'global', name: 'paths', path: [] })] });
    expect(global.moduleKind).toBe('script');
    expect(runInNode(global, `globalThis.paths = { sep: '|' }; await load('./main.js');`)).toEqual(['|']);
  });

  test('CommonJS requires it, and a script cannot have it', () => {
    expect(
      runInNode(link([separator], { classes: [native(null)], moduleKind: 'commonjs' }), `await load('./main.js');`),
    ).toEqual(['/']);
    expect(link([separator], { classes: [native(null)], moduleKind: 'script' }).errors[0].message).toContain(
      "Path is imported from module 'node:path'",
    );
  });
});

test('a script exports variables, which follow their fields', () => {
  const { output } = linker.link({ classes: twoApps.slice(0, 2), outputPattern: '%s.bundle.js' });
  expect(runInNewContext(`${output!['a.bundle.js']}; start(); start(); count`)).toBe(2);
});

test("the source map leads from a stack trace to the user's call", () => {
  const source = 'object Main {\n  Integer.parseInt("x")\n}';
  const pos = { file: 'Main.scala', offset: source.indexOf('parseInt') };
  const parse = b.at(pos, callStatic('java.lang.Integer', 'parseInt;Ljava.lang.String;I', text('x')));
  const { output } = link([b.tryCatch(log(parse), 'e', log(b.varRef('e', t.AnyType)), t.VoidType)], {
    sources: { 'Main.scala': source },
  });
  let stack = '';
  runInNewContext(output!['main.js'], { log: (error: Error) => (stack = error.stack!) }, 'main.js');
  const map = new TraceMap(output!['main.js.map']);
  const frames = [...stack.matchAll(/main\.js:(\d+):(\d+)/g)].map(([, line, column]) =>
    originalPositionFor(map, { line: Number(line), column: Number(column) - 1 }),
  );
  expect(stack).toMatch(/^java\.lang\.NumberFormatException/);
  expect(frames.filter((frame) => frame.source)).toEqual([{ source: 'Main.scala', line: 2, column: 10, name: null }]);
});
