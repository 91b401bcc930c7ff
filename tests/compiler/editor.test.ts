import { describe, expect, test } from 'vitest';
import { complete, describeAt, describeDefinitions, signaturesAt } from '../../src/compiler/editor/index.ts';
import { SourceFile } from '../../src/compiler/source.ts';
import { standardLibrary } from './support.ts';

const library = await standardLibrary();

/** Asks about the place of the `|` in the body of an object. */
function ask(question, body) {
  const text = `object Main {\n${body}\n}`;
  const source = new SourceFile('Main.scala', text.replace('|', ''));
  return question({ library, sources: [source], plugins: [] }, { source, offset: text.indexOf('|') });
}

const offered = (body) => ask(complete, body).items.map(({ name }) => name);

describe('completion', () => {
  test('gives members as the receiver sees them', () => {
    const { items } = ask(complete, 'List(1).he|');
    expect(items.find(({ name }) => name === 'head')).toMatchObject({ kind: 'method', detail: 'def head: Int' });
    expect(items.every(({ name }) => name.startsWith('h'))).toBe(true);
  });

  test('includes what conversions add, after the own members', () => {
    const { items } = ask(complete, '"text".|');
    const rankOf = (wanted) => items.find(({ name }) => name === wanted).rank;
    expect(rankOf('substring')).toBeLessThan(rankOf('stripMargin'));
  });

  test('leaves out what is private or internal', () => {
    const names = offered('class C(hidden: Int) { private def secret = 1; def open(x: Int = 1) = x }\nnew C(1).|');
    expect(names).toContain('open');
    expect(names.filter((name) => /hidden|secret|\$|<init>/.test(name))).toEqual([]);
  });

  test('knows the parameters of a function in a call that is not closed', () => {
    expect(offered('val words = List("a")\nwords.map(word => word.toU|')).toContain('toUpperCase');
  });

  test('gives names in scope, types and imports', () => {
    expect(offered('def f(count: Int) = { val column = 1; c| }')).toEqual(expect.arrayContaining(['count', 'column']));
    expect(offered('val x: Opt| = ???')).toContain('Option');
    expect(offered('import scala.collection.mutable.Li|')).toContain('ListBuffer');
  });

  test('is silent in a string and at a new name', () => {
    expect(offered('val s = "pri|"')).toEqual([]);
    expect(offered('val pri| = 1')).toEqual([]);
  });
});

describe('hover', () => {
  test('shows an inferred type, and where the name is defined', () => {
    const { declaration, definition } = ask(describeAt, 'val pairs = Map(1 -> "a").toList\npa|irs');
    expect(declaration).toBe('val pairs: List[(Int, String)]');
    expect(definition.source.locate(definition.span.point)).toEqual({ line: 2, column: 5 });
  });

  test('shows the overload that was chosen, even beside an error', () => {
    expect(ask(describeAt, 'nope; math.a|bs(1.5)').declaration).toBe('def abs(x: Double): Double');
  });

  test('shows a class by its full name', () => {
    expect(ask(describeAt, 'val r: util.Ran|dom = null')).toMatchObject({
      declaration: 'class scala.util.Random',
      definition: undefined,
    });
  });

  test('lists the types of definitions', () => {
    const types = ask((program, { source }) => describeDefinitions(program, source), 'val a = 1 to 3\nval b = a.sum|');
    expect(types.flatMap(({ type }) => type ?? [])).toEqual(['Range.Inclusive', 'Int']);
  });
});

test('signature help follows the cursor through the arguments', () => {
  const definition = 'def move(x: Int, y: Double) = x\n';
  expect(ask(signaturesAt, `${definition}move(1, |)`)).toEqual({
    signatures: [{ name: 'move', params: ['x: Int', 'y: Double'], result: 'Int' }],
    argument: 1,
  });
  expect(ask(signaturesAt, `${definition}move("a".substring(|), 2)`).signatures).toHaveLength(2);
  expect(ask(signaturesAt, `${definition}move(1, 2)|`)).toBeUndefined();
});
