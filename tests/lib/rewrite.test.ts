import { expect, test } from 'vitest';
import { guardInlineScripts, guardLoops, mapRelativeImports } from '../../src/lib/run/rewrite.ts';

function roundsAndResult(code) {
  let rounds = 0;
  const result = new Function('$rosinTick', guardLoops(code))(() => ++rounds > 0);
  return [rounds, result];
}

test.each([
  ['let n = 0; while (n < 2 || false) n++; return n', 3, 2],
  ['let n = 0; do n++; while (n < 2); return n', 2, 2],
  ['for (let n = 0; ; n++) if (n > 1) return n', 3, 2],
  ['for (let n = (() => { 1; return 0 })(); n < 1; n++); return 0', 2, 0],
  ['for (const n of [1]) { 1; return n }', 0, 1],
  ['/* while (1) */ return "while (1)" + `for (;;)` + /while (1)/.source', 0, 'while (1)for (;;)while (1)'],
  ['return Symbol.for("a").description', 0, 'a'],
])('%s calls the guard %i times and means the same', (code, rounds, result) => {
  expect(roundsAndResult(code)).toEqual([rounds, result]);
});

test('only the scripts of a page are guarded', () => {
  expect(guardInlineScripts('while (a) <script>while (a);</script>')).toBe(
    'while (a) <script>while ($rosinTick(), a);</script>',
  );
});

test('relative imports are resolved against the importing file', () => {
  const code = `import a from './a.js'; import("../b.js"); import 'c'; Array.from('./d.js');`;
  expect(mapRelativeImports('lib/x.js', code)).toBe(
    `import a from "fiddle/lib/a.js"; import("fiddle/b.js"); import 'c'; Array.from('./d.js');`,
  );
});
