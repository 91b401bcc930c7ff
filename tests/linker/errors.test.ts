import { expect, test } from 'vitest';
import * as b from '../../src/ir/builders.ts';
import * as t from '../../src/ir/types.ts';
import { call, callStatic, create, int, link, linker, log, method, plainClass, trait } from './support.ts';

const at = (offset: number) => ({ file: 'Main.scala', offset });

test('a missing class comes with its chain, its instances, a hint and the nearest position', () => {
  const classes = [
    trait('Store', [method('load;V', null)]),
    plainClass('DiskStore', {
      interfaces: ['Store'],
      methods: [method('load;V', b.at(at(7), create('java.io.File')))],
    }),
  ];
  const store = b.asInstanceOf(create('DiskStore'), t.classType('Store'));
  const { errors, output } = link([b.at(at(1), call(store, 'load;V'))], { classes });
  expect(output).toBeUndefined();
  expect(errors.map(({ code, pos }) => ({ code, pos }))).toEqual([{ code: 'missing-class', pos: at(7) }]);
  expect(errors[0].message).toMatchInlineSnapshot(`
    "Referring to non-existent class java.io.File
      called from DiskStore.load()void
      dispatched from Store.load()void
      called from Main.main(java.lang.String[])void
      called from the module initializers
    involving instantiated classes:
      DiskStore
      Main
    Hint: Scala.js has no file system: this API exists only on the JVM."
  `);
});

test("an error inside a library is placed on the user's call", () => {
  const { errors } = link([b.at(at(3), callStatic('java.util.UUID', 'randomUUID;Ljava.util.UUID'))]);
  expect(errors[0].pos).toEqual(at(3));
  expect(errors[0].message).toMatch(/java\.security\.SecureRandom[^]*called from java\.util\.UUID[^]*securerandom/);
});

test('code that is never reached need not link', () => {
  const unused = plainClass('Unused', { methods: [method('load;V', create('java.io.File'))] });
  expect(link([create('Unused')], { classes: [unused] }).errors).toEqual([]);
});

const F = 'f;I';
test.each([
  ['missing-method', [plainClass('A')], call(create('A'), F)],
  ['missing-method', [plainClass('A', { methods: [method(F, null)] })], call(create('A'), F)],
  ['missing-native-member', [plainClass('A')], b.selectJSNativeMember('A', F)],
  ['not-a-module', [plainClass('A')], b.loadModule('A')],
  ['invalid-parent', [plainClass('A', { interfaces: ['B'] }), plainClass('B')], create('A')],
  ['inheritance-cycle', [trait('A', [], ['B']), trait('B', [], ['A'])], b.classOf('LA')],
  [
    'conflicting-defaults',
    [plainClass('A', { interfaces: ['B', 'C'] }), trait('B', [method(F, int(1))]), trait('C', [method(F, int(2))])],
    call(create('A'), F),
  ],
  ['orphan-await', [], b.jsAwait(int(1))],
  ['invalid-link-time-property', [], b.linkTimeProperty('core/esVersion', t.BooleanType)],
  ['needs-modules', [], b.jsImportMeta],
])('%s', (code, classes, tree) => {
  const { errors } = link([log(tree)], { classes, checkIR: false, moduleKind: 'script' });
  expect(errors.map((error) => error.code)).toEqual([code]);
});

test('two exports of one name conflict', () => {
  const topLevelExports = [{ kind: 'module', moduleID: 'main', name: 'api' } as const];
  const classes = ['A$', 'B$'].map((name) => plainClass(name, { kind: 'ModuleClass', topLevelExports }));
  expect(linker.link({ classes }).errors[0].message).toContain('"api" of module main is exported by A and by B');
});

test('a missing main class is explained', () => {
  expect(linker.link({ classes: [], mainClass: 'Nowhere' }).errors[0].message).toMatch(/Nowhere[^]*top-level object/);
});
