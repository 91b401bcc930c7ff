import { describe, expect, test } from 'vitest';
import * as b from '../../src/ir/builders.ts';
import { classDef } from '../../src/ir/definitions.ts';
import * as n from '../../src/ir/names.ts';
import type { Tree } from '../../src/ir/trees.ts';
import * as t from '../../src/ir/types.ts';
import {
  call,
  callStatic,
  concat,
  create,
  int,
  jsFunction,
  log,
  method,
  plainClass,
  refTo,
  run,
  selfOf,
  text,
  traced,
  trait,
} from './support.ts';

const x = b.varRef('x', t.IntType);
const add = (lhs: Tree, rhs: Tree) => b.binaryOp('IntAdd', lhs, rhs);
const any = (name: string) => b.varRef(name, t.AnyType);
const asAny = (value: Tree) => b.asInstanceOf(value, t.AnyType);

describe('order of evaluation', () => {
  test('an operand is read before a later one assigns it', () => {
    const changesX = b.block([b.assign(x, int(10)), x]);
    expect(run([b.varDef('x', t.IntType, true, int(1)), log(add(x, changesX))])).toEqual([11]);
  });

  test('a branch that is not taken runs none of its statements', () => {
    const choice = b.ifThenElse(b.booleanLiteral(false), traced('then', int(1)), traced('else', int(2)), t.IntType);
    const shortCircuit = b.jsBinaryOp('||', choice, traced('right', int(3)));
    expect(run([log(shortCircuit)])).toEqual(['else', 2]);
  });

  test("a loop's condition runs its statements every time", () => {
    const cond = traced('test', b.binaryOp('IntLt', x, int(2)));
    expect(run([b.varDef('x', t.IntType, true, int(0)), b.whileLoop(cond, b.assign(x, add(x, int(1))))])).toEqual([
      'test',
      'test',
      'test',
    ]);
  });

  test('a return passes through a finalizer', () => {
    const body = b.tryFinally(b.returnTo('done', int(1)), log(text('finally')));
    expect(run([log(add(b.labeled('done', body, t.IntType), int(1)))])).toEqual(['finally', 2]);
  });

  test('a closure captures the value that a variable has when it is made', () => {
    const closure = jsFunction([], b.varRef('c', t.IntType), { c: x });
    const stats = [
      b.varDef('x', t.IntType, true, int(1)),
      b.varDef('f', t.AnyType, false, closure),
      b.assign(x, int(2)),
    ];
    expect(run([...stats, log(b.jsFunctionApply(any('f'), []))])).toEqual([1]);
  });
});

describe('names', () => {
  test('a local variable hides no global one', () => {
    const stats = ['answer', 'Math', '$n', 'a b'].map((name) => b.varDef(name, t.IntType, false, int(0)));
    const uses = [b.jsGlobalRef('answer'), b.jsGlobalRef('$n'), b.binaryOp('IntMul', int(2), int(3))];
    expect(run([...stats, ...uses.map(log)], { globals: { answer: 42, $n: 7 } })).toEqual([42, 7, 6]);
  });

  test('methods whose names differ only in their separators stay apart', () => {
    const methods = [method('a__I;I', int(1)), method('a;I;I', int(2)), method('é;I', int(3))];
    const calls = [call(create('A_B'), 'a__I;I'), call(create('A_B'), 'a;I;I', int(0)), call(create('A_B'), 'é;I')];
    expect(run(calls.map(log), { classes: [plainClass('A_B', { methods })] })).toEqual([1, 2, 3]);
  });
});

describe('deep trees', () => {
  const times = (count: number, step: (tree: Tree, i: number) => Tree, start: Tree) =>
    Array.from({ length: count }).reduce<Tree>((tree, _, i) => step(tree, i), start);

  test('a chain of operators', () => {
    expect(run([log(times(5000, (sum) => add(sum, int(1)), int(0)))])).toEqual([5000]);
  });

  test('a chain of calls', () => {
    const chain = times(
      1000,
      (string) => call(string, 'concat;Ljava.lang.String;Ljava.lang.String', text('a')),
      text(''),
    );
    expect(run([log(chain)])).toEqual(['a'.repeat(1000)]);
  });

  test('a chain of branches', () => {
    const chain = times(
      1000,
      (rest, i) => b.ifThenElse(b.binaryOp('IntEq', x, int(i)), int(2 * i), rest, t.IntType),
      int(0),
    );
    expect(run([b.varDef('x', t.IntType, false, int(3)), log(chain)])).toEqual([6]);
  });

  test('a long literal', () => {
    const array = b.arrayValue(
      '[I',
      Array.from({ length: 5000 }, (_, i) => int(i)),
    );
    expect(run([log(b.arraySelect(array, int(4999), t.IntType))])).toEqual([4999]);
  });
});

describe('dispatch', () => {
  const WHO = 'who;Ljava.lang.String';
  const classes = [
    trait('General', [method(WHO, text('general'))]),
    trait('Special', [method(WHO, text('special'))], ['General']),
    plainClass('A', { interfaces: ['General'] }),
    plainClass('B', { superClass: 'A', interfaces: ['Special'] }),
    plainClass('C', { methods: [method(WHO, text('class'))] }),
    plainClass('D', { superClass: 'C', interfaces: ['Special'] }),
  ];

  test('a class wins over a default method, and a more specific default over another', () => {
    expect(
      run(
        ['A', 'B', 'D'].map((name) => log(call(create(name), WHO))),
        { classes },
      ),
    ).toEqual(['general', 'special', 'class']);
  });

  test('a structural call finds a method by name, on primitives too', () => {
    const calls = [call(asAny(create('B')), 'who;R'), call(asAny(text('four')), 'length;R')];
    expect(run(calls.map(log), { classes })).toEqual(['special', 4]);
  });

  test('primitives have the methods and the classes of their boxes', () => {
    const values = [int(1), int(1 << 20), b.doubleLiteral(0.1), b.charLiteral(65), b.longLiteral(5n), text('a')];
    const describeValue = (value: Tree) => {
      const className = call(call(asAny(value), 'getClass;Ljava.lang.Class'), 'getSimpleName;Ljava.lang.String');
      return log(concat(className, text(' '), asAny(value), text(' '), call(asAny(value), 'hashCode;I')));
    };
    expect(run(values.map(describeValue))).toEqual([
      'Byte 1 1',
      'Integer 1048576 1048576',
      'Double 0.1 -1507852285',
      'Character A 65',
      'Long 5 5',
      'String a 97',
    ]);
  });

  test('a lambda is an instance of its interface', () => {
    const descriptor = {
      superClass: n.ObjectClass,
      interfaces: ['Special'],
      method: 'f;C;C',
      paramTypes: [t.CharType],
      resultType: t.CharType,
    };
    const param = b.paramDef('c', t.CharType);
    const fun = b.closure({
      ...jsFunction([], refTo(param)),
      flavor: 'typed',
      params: [param],
      resultType: t.CharType,
    });
    const lambda = b.newLambda(descriptor, fun, t.classType('Special', false));
    const sam = trait('Special', [method('f;C;C', null)], ['General']);
    const uses = [
      concat(call(lambda, 'f;C;C', b.charLiteral(65))),
      call(lambda, WHO),
      b.isInstanceOf(lambda, t.classType('General', false)),
    ];
    expect(run(uses.map(log), { classes: [classes[0], sam] })).toEqual(['A', 'general', true]);
  });
});

test.each(['[I', '[Ljava.lang.Object'])(
  'System.arraycopy on %s copies overlapping ranges, and checks its bounds',
  (ref) => {
    const array = b.varRef('a', t.arrayType(ref));
    const copy = (from: number, to: number) =>
      callStatic(
        'java.lang.System',
        `arraycopy;${n.ObjectRef};I;${n.ObjectRef};I;I;V`,
        array,
        int(from),
        array,
        int(to),
        int(2),
      );
    const show = log(concat(...[0, 1, 2].map((i) => b.arraySelect(array, int(i), t.typeOfRef(n.elementRefOf(ref))))));
    const overrun = b.tryCatch(copy(0, 2), 'e', log(b.jsSelect(any('e'), text('name'))), t.VoidType);
    const stats = [
      b.varDef('a', array.type, false, b.arrayValue(ref, [1, 2, 3].map(int))),
      copy(0, 1),
      show,
      copy(1, 0),
      show,
      overrun,
    ];
    expect(run(stats, { compliant: true })).toEqual(['112', '122', 'java.lang.ArrayIndexOutOfBoundsException']);
  },
);

describe('undefined behaviour', () => {
  const strings = b.asInstanceOf(b.newArray('[Ljava.lang.String', int(1)), t.arrayType('[Ljava.lang.Object'));
  const faults: [string, Tree][] = [
    [
      'ClassCastException: number(1) cannot be cast to java.lang.String',
      b.asInstanceOf(int(1), t.classType(n.StringClass)),
    ],
    ['NullPointerException', call(b.asInstanceOf(b.nullLiteral, t.classType(n.StringClass)), 'length;I')],
    ['ArrayIndexOutOfBoundsException: 2', b.arraySelect(b.newArray('[I', int(2)), int(2), t.IntType)],
    ['ArrayStoreException: number(1)', b.assign(b.arraySelect(strings, int(0), t.AnyType), int(1))],
    ['NegativeArraySizeException', b.newArray('[J', int(-1))],
    ['StringIndexOutOfBoundsException: String index out of range: 1', b.binaryOp('StringCharAt', text('a'), int(1))],
  ];
  const caught = (fault: Tree) => b.tryCatch(fault, 'e', log(concat(any('e'))), t.VoidType);

  test.each(faults)('%s', (message, fault) => {
    expect(run([caught(fault)])).toEqual([`org.scalajs.linker.runtime.UndefinedBehaviorError: java.lang.${message}`]);
    expect(run([caught(fault)], { compliant: true })).toEqual([`java.lang.${message}`]);
  });

  test('production mode drops the checks, but not that of a division', () => {
    const division = b.binaryOp('IntDiv', int(1), int(0));
    expect(run([log(faults[0][1]), caught(division)], { production: true })).toEqual([
      1,
      'java.lang.ArithmeticException: / by zero',
    ]);
  });
});

describe('JavaScript', () => {
  const self = b.thisRef(t.AnyType);

  test('a nested JS class extends a computed superclass and sees its captures', () => {
    const greeting = concat(
      b.jsSuperMethodCall(any('base'), self, text('greet'), []),
      any('suffix'),
      b.jsPrivateSelect(self, 'Polite', 'count'),
    );
    const polite = classDef({
      name: 'Polite',
      kind: 'JSClass',
      superClass: 'scala.scalajs.js.Object',
      jsClassCaptures: [b.paramDef('base', t.AnyType), b.paramDef('suffix', t.AnyType)],
      jsSuperClass: any('base'),
      fields: [{ kind: 'FieldDef', name: 'count', type: t.IntType, static: false, mutable: true }],
      jsConstructor: {
        params: [],
        restParam: null,
        beforeSuper: [],
        superCall: b.jsSuperConstructorCall([]),
        afterSuper: [],
      },
      jsMembers: [
        { kind: 'JSMethodDef', static: false, name: text('greet'), params: [], restParam: null, body: greeting },
      ],
    });
    class Base {
      greet() {
        return 'hello';
      }
    }
    const instance = b.jsNew(b.createJSClass('Polite', [b.jsGlobalRef('Base'), text('!')]), []);
    expect(run([log(b.jsMethodApply(instance, text('greet'), []))], { classes: [polite], globals: { Base } })).toEqual([
      'hello!0',
    ]);
  });

  test('a Scala class exports a property', () => {
    const getter = call(selfOf('Box'), 'size;I');
    const box = plainClass('Box', {
      methods: [method('size;I', int(3))],
      jsMembers: [{ kind: 'JSPropertyDef', static: false, name: text('the size'), getter, setter: null }],
    });
    expect(run([log(b.jsSelect(create('Box'), text('the size')))], { classes: [box] })).toEqual([3]);
  });

  test('a function that was a property is called without its object', () => {
    const object = {
      method(this: unknown) {
        return this === undefined;
      },
    };
    const fun = b.jsSelect(b.jsGlobalRef('object'), text('method'));
    expect(run([log(b.jsFunctionApply(fun, []))], { globals: { object } })).toEqual([true]);
  });

  test('an async closure awaits', async () => {
    const closure = b.closure({
      ...jsFunction([], b.jsBinaryOp('+', b.jsAwait(b.jsGlobalRef('later')), int(1))),
      async: true,
    });
    const [promise] = run([log(b.jsFunctionApply(closure, []))], { globals: { later: Promise.resolve(1) } });
    expect(await promise).toBe(2);
  });

  test('only the chosen branch of a link-time condition has to link', () => {
    const production = b.linkTimeProperty('core/productionMode', t.BooleanType);
    expect(run([log(b.linkTimeIf(production, create('Missing'), text('development'), t.AnyType))])).toEqual([
      'development',
    ]);
  });
});
