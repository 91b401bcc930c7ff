// A browser gives its workers about half of Node's stack, so these run the built command line with that much.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rosin-large-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const repeat = (count, item, separator) => Array.from({ length: count }, (_, index) => item(index)).join(separator);

function run(name, definitions, expressions) {
  const file = path.join(folder, `${name}.scala`);
  const methods = expressions.map((expression, index) => `def part${index}(x: Int) = ${expression}`);
  const calls = repeat(expressions.length, (index) => `println(part${index}(1))`, '; ');
  fs.writeFileSync(
    file,
    `${definitions}\nobject Main {\n${methods.join('\n')}\ndef main(args: Array[String]): Unit = { ${calls} }\n}`,
  );
  return spawnSync(process.execPath, ['--stack-size=490', 'dist/cli.js', 'run', file], { encoding: 'utf8' });
}

test('long literals and chains', { timeout: 120_000 }, () => {
  const { stdout, stderr } = run('chains', '', [
    `List(${repeat(2000, (i) => i, ', ')}).sum`,
    `Map(${repeat(2000, (i) => `"k${i}" -> ${i}`, ', ')}).size`,
    repeat(500, () => 'x', ' + '),
    `("" + ${repeat(500, () => 'x', ' + ')}).length`,
    `(${repeat(500, () => 'x + 1', ' :: ')} :: Nil).sum`,
    `${repeat(500, (i) => `if (x == ${500 - i}) ${i}`, ' else ')} else -1`,
    `List(x)${'.map(_ + 1)'.repeat(500)}`,
  ]);
  expect(stdout, stderr).toBe('1999000\n2000\n500\n500\n1000\n499\nList(501)\n');
});

test('a match of 300 cases in 10,000 lines', { timeout: 120_000 }, () => {
  const cases = repeat(300, (i) => `case class Case${i}(value: Int) extends Shape`, '\n');
  const body =
    '  def twice(x: Int): Int = {\n    val both = List(x, n).map(_ * 2)\n    if (both.isEmpty) 0\n    else both.sum\n  }\n';
  const classes = repeat(1000, (i) => `class Box${i}(val n: Int) {\n${body}\n  def show = s"box $n"\n}\n`, '\n');
  const { stdout, stderr } = run('lines', `sealed trait Shape\n${cases}\n${classes}`, [
    `(Case299(x): Shape) match {\n${repeat(300, (i) => `case Case${i}(value) => value + ${i}`, '\n')}\n}`,
    'new Box999(2).twice(x)',
  ]);
  expect(stdout, stderr).toBe('300\n6\n');
});

test('an error deep inside nested calls is found without retrying each level', { timeout: 120_000 }, () => {
  const { status, stderr } = run('nested', '', [`${'"a".concat('.repeat(40)}x${')'.repeat(40)}`]);
  expect(status).toBe(1);
  expect(stderr.match(/\[[a-z-]+\]/g)).toEqual(['[type-mismatch]']);
});
