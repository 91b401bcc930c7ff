import { expect, test } from 'vitest';
import * as b from '../../src/ir/builders.ts';
import * as n from '../../src/ir/names.ts';
import * as t from '../../src/ir/types.ts';
import { Linker, type LinkInput } from '../../src/linker/index.ts';
import { call, create, int, log, mainClass, method, plainClass, run, standardPack, text, trait } from './support.ts';

const TO_STRING = 'toString;Ljava.lang.String';
const println = (value) => call(b.loadModule('scala.Predef$'), 'println;Ljava.lang.Object;V', value);
const bigInt = call(b.loadModule('scala.math.BigInt$'), 'apply;I;Lscala.math.BigInt', int(7));

/** The same names mean other things from one edit to the next. */
const edits: LinkInput[] = [
  { classes: [mainClass(println(text('hello')))] },
  {
    classes: [
      mainClass(println(bigInt), println(create('A'))),
      plainClass('A', { methods: [method(TO_STRING, text('a'))] }),
    ],
  },
  { classes: [mainClass(println(create('A'))), plainClass('A', { superClass: 'java.util.ArrayList' })] },
  { classes: [mainClass(println(b.isInstanceOf(bigInt, t.classType('A', false)))), trait('A', [])], compliant: true },
  { classes: [mainClass(println(create('A')))] },
  { classes: [mainClass(println(bigInt))], production: true, moduleKind: 'es' },
  { classes: [mainClass(println(text('hello')))] },
];

test('a link that follows others equals a fresh one', () => {
  const warm = new Linker([standardPack]);
  for (const edit of edits) {
    const input = { ...edit, mainClass: 'Main', checkIR: 'all' } as const;
    const result = warm.link(input);
    expect(result.errors.filter(({ code }) => code === 'invalid-ir')).toEqual([]);
    expect(result).toEqual(new Linker([standardPack]).link(input));
  }
});

test('a program can replace a library class, for that link only', () => {
  const objects = plainClass('java.util.Objects$', {
    kind: 'ModuleClass',
    methods: [method(`isNull;${n.ObjectRef};Z`, b.booleanLiteral(true))],
  });
  const isNull = log(call(b.loadModule(objects.name), `isNull;${n.ObjectRef};Z`, int(1)));
  expect([run([isNull]), run([isNull], { classes: [objects] }), run([isNull])]).toEqual([[false], [true], [false]]);
});
