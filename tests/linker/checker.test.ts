import { expect, test } from 'vitest';
import * as b from '../../src/ir/builders.ts';
import type { ClassDef } from '../../src/ir/definitions.ts';
import * as n from '../../src/ir/names.ts';
import type { Tree } from '../../src/ir/trees.ts';
import * as t from '../../src/ir/types.ts';
import { ClassTable } from '../../src/linker/analyzer/class-table.ts';
import { checkClasses } from '../../src/linker/check.ts';
import { linkTimeProperties } from '../../src/linker/link-time.ts';
import { call, create, int, jsFunction, link, loadPack, method, plainClass, standardPack, text } from './support.ts';

const messagesOf = (stats: Tree[], classes: ClassDef[] = []) =>
  link(stats, { classes })
    .errors.filter(({ code }) => code === 'invalid-ir')
    .map(({ message }) => message);

const x = b.varRef('x', t.IntType);
const defineX = b.varDef('x', t.IntType, false, int(1));
const box = plainClass('Box', {
  fields: [{ kind: 'FieldDef', name: 'size', type: t.IntType, static: false, mutable: false }],
});

test('an error names the member, the mismatch and the tree', () => {
  const pos = { file: 'Main.scala', offset: 4 };
  const { errors } = link([b.at(pos, call(text('a'), 'charAt;I;C', b.longLiteral(0n)))]);
  expect(errors).toEqual([
    {
      code: 'invalid-ir',
      message:
        'Invalid IR in Main$.main;[Ljava.lang.String;V: expected int for argument 1 of charAt;I;C, but found long\n  at 0L',
      pos,
    },
  ]);
});

test.each<[string, Tree[]]>([
  ['x is not in scope', [x]],
  ['x is not in scope', [defineX, jsFunction([], x)]],
  ['x is already in scope', [defineX, defineX]],
  ['x is immutable', [defineX, b.assign(x, int(2))]],
  ['must have the type int, but has any', [defineX, b.varRef('x', t.AnyType)]],
  ['must have the type int, but has any', [b.apply(text('a'), 'length;I', [], t.AnyType)]],
  ['takes 0 arguments, but is given 1', [call(text('a'), 'length;I', int(1))]],
  ['the label out is not in scope', [b.returnTo('out', b.skip)]],
  ['expected int for a branch, but found void', [b.ifThenElse(b.booleanLiteral(true), int(1), b.skip, t.IntType)]],
  ['Box has no field width', [b.select(create('Box'), 'Box', 'width', t.IntType)]],
  ['the field size is immutable', [b.assign(b.select(create('Box'), 'Box', 'size', t.IntType), int(1))]],
  ['expected Box for the variable y', [b.varDef('y', t.classType('Box'), false, create(n.ObjectClass))]],
  ['is a JS type', [b.asInstanceOf(int(1), t.classType('scala.scalajs.js.Object'))]],
  ['must exclude null', [b.isInstanceOf(int(1), t.classType('Box'))]],
  ['needs a class of kind Class, but scala.Product has the kind Interface', [create('scala.Product')]],
  ['300b is not a valid byte', [b.byteLiteral(300)]],
  ['only the constructor of a module class', [b.storeModule]],
])('%s', (message, stats) => {
  expect(messagesOf(stats, [box])).toEqual([expect.stringContaining(message)]);
});

test("a method's types follow from its name, which it shares with no other", () => {
  const wrong = { ...method('f;I', int(1)), resultType: t.AnyType };
  expect(messagesOf([], [plainClass('A', { methods: [wrong, method('f;I', int(1))] })])).toEqual([
    expect.stringContaining('the public method f;I is defined twice'),
    expect.stringContaining('its name implies the types (int), but it has (any)'),
  ]);
});

test.each(['ir', 'scalajs-dom-ir', 'scalaz-ir'])('every class of the pack %s is valid', async (name) => {
  const pack = await loadPack(name);
  const classes = pack.classNames
    .map((className) => pack.decodeClass(className)!)
    .map((packed) => ({ ...packed, methods: packed.methods.map((lazy) => lazy.decode()) }));
  expect(classes.length).toBeGreaterThan(1000);
  expect(checkClasses(classes, new ClassTable([standardPack, pack], linkTimeProperties(false)))).toEqual([]);
});
