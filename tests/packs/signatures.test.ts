import { describe, expect, test } from 'vitest';
import { Flag } from '../../src/compiler/types/flags.ts';
import { openLibrary } from '../../src/compiler/types/library.ts';
import { finalResultOf, paramListsOf } from '../../src/compiler/types/types.ts';
import { CATALOGUE, jarsOf, STANDARD_JARS } from '../../src/packs/catalogue.ts';
import { PackNeeded } from '../../src/packs/errors.ts';
import { STANDARD_SIGNATURES } from '../../src/packs/signatures/format.ts';
import { openSignaturePack } from '../../src/packs/signatures/reader.ts';
import { isJava17Stub, writeStandardSignatures } from '../../src/packs/signatures/standard.ts';
import { writeSignaturePacks } from '../../src/packs/signatures/writer.ts';
import { jarEntries } from '../../tools/jars/index.ts';

const standard = writeStandardSignatures({
  scala: jarEntries(STANDARD_JARS.scalaSignatures),
  scalaJs: jarEntries(STANDARD_JARS.scalaJs, (path) => path.endsWith('.class')),
  jdk: jarEntries(STANDARD_JARS.javaSignatures, isJava17Stub),
});
const open = (name) => openSignaturePack(name, standard.get(name));
const { defs } = openLibrary([open(STANDARD_SIGNATURES)]);

const member = (owner, name, index = 0) => defs.classNamed(owner).decls.terms(name)[index];
const flagNames = (symbol) => Object.keys(Flag).filter((name) => symbol.is(Flag[name]));

/** Forces everything under a class or package, and counts the symbols. */
function completeAll(owner) {
  let count = 0;
  for (const symbol of [...owner.typeParams, ...owner.decls.all]) {
    const inner = symbol.kind === 'class' ? symbol : symbol.moduleClass;
    const parts = [...symbol.annotations, ...(inner ? [...inner.parents, ...inner.children()] : [symbol.info])];
    if (parts.includes(undefined)) throw new Error(`${symbol.fullName} is incomplete`);
    count += 1 + (inner ? completeAll(inner) : 0);
  }
  return count;
}

describe('every symbol completes', () => {
  test('in the standard packs', () => {
    const library = openLibrary([...standard.keys()].map(open));
    expect(completeAll(library.defs.root)).toBeGreaterThan(80_000);
    // scala-reflect is not among the jars, and the JDK's stubs leave out private classes.
    const absent = /^(scala\.reflect\.(api|macros)|jdk|sun|com\.sun|javax\.swing\.GroupLayout)\b/;
    expect([...library.missing].filter((name) => !absent.test(name))).toEqual([]);
  });

  test.each(CATALOGUE.filter((entry) => !entry.requires && !entry.isBundled))('in $id', (entry) => {
    const files = new Map(jarsOf(entry).flatMap((jar) => [...jarEntries(jar, (path) => path.endsWith('.class'))]));
    const pack = openSignaturePack(entry.id, writeSignaturePacks(entry.id, files).get(entry.id));
    const library = openLibrary([...[...standard.keys()].map(open), pack]);
    for (const { fullName } of pack.packages)
      expect(completeAll(library.defs.termNamed(fullName).moduleClass)).toBeGreaterThan(0);
    expect([...library.missing].filter((name) => !name.startsWith('scala.reflect.'))).toEqual([]);
  });
});

describe('Scala symbols', () => {
  test('a var is one symbol with its plain type, beside a setter', () => {
    const next = member('scala.collection.immutable.::', 'next');
    expect(flagNames(next)).toEqual(['Mutable', 'ParamAccessor']);
    expect(next.privateWithin).toBe(defs.termNamed('scala').moduleClass);
    expect(next.info.kind).toBe('ref');
    expect(member('scala.collection.immutable.::', 'next_=').is(Flag.Setter)).toBe(true);
  });

  test('companions and the children of sealed classes are linked', () => {
    const option = defs.classNamed('scala.Option');
    expect(option.companion).toBe(defs.termNamed('scala.Option').moduleClass);
    expect(option.companion.companion).toBe(option);
    expect(
      option
        .children()
        .map(({ name }) => name)
        .sort(),
    ).toEqual(['None', 'Some']);
    expect(defs.classNamed('scala.Product').companion).toBeUndefined();
  });

  test('a signature refers to the very type parameters of its class and method', () => {
    const { info } = member('scala.Option', 'map');
    const [from, to] = paramListsOf(info)[0][0].info.args;
    expect(from.symbol).toBe(defs.classNamed('scala.Option').typeParams[0]);
    expect(to.symbol).toBe(info.typeParams[0]);
  });

  test('constants keep their values', () => {
    expect(defs.termNamed('scala.Long.MinValue').info.constant).toEqual({ tag: 'long', value: -(2n ** 63n) });
    expect(defs.termNamed('scala.math.package.Pi').info.constant.value).toBe(Math.PI);
    expect(defs.termNamed('java.lang.Character.MAX_VALUE').info.constant).toEqual({ tag: 'char', value: 0xffff });
  });

  test('annotations keep constant and stable arguments', () => {
    const jsName = (symbol) => symbol.annotation('scala.scalajs.js.annotation.JSName').args[0];
    expect(jsName(member('scala.scalajs.js.Iterable', 'jsIterator')).symbol).toBe(
      defs.termNamed('scala.scalajs.js.Symbol.iterator'),
    );
    expect(jsName(member('scala.scalajs.js.Array', 'jsSlice')).constant.value).toBe('slice');
  });
});

describe('Java symbols', () => {
  test('statics lie in the companion, and varargs are repeated', () => {
    const [[elements]] = paramListsOf(defs.termNamed('java.util.Arrays.asList').info);
    expect(defs.repeatedElement(elements.info).symbol.name).toBe('T');
    expect(defs.classNamed('java.util.Map.Entry').is(Flag.Trait)).toBe(true);
  });

  test('an array of a type parameter holds references', () => {
    const toArray = defs
      .classNamed('java.util.List')
      .decls.terms('toArray')
      .find(({ info }) => info.kind === 'poly');
    expect(finalResultOf(toArray.info).args[0].parents[1].symbol).toBe(defs.object.symbol);
  });

  test('Object is lenient as a parameter and plain as a parent', () => {
    expect(member('java.lang.Object', 'equals').info.params[0].info.symbol).toBe(defs.javaObject.symbol);
    expect(defs.string.symbol.parents[0].symbol).toBe(defs.object.symbol);
    expect(defs.object.symbol.parents[0].symbol).toBe(defs.any.symbol);
  });

  test("an enum's constants are its children", () => {
    expect(defs.classNamed('java.math.RoundingMode').children()).toContain(defs.termNamed('java.math.RoundingMode.UP'));
  });
});

test('a rare package asks for its pack, and works once that is added', () => {
  const library = openLibrary([open(STANDARD_SIGNATURES)]);
  const find = () => library.defs.classNamed('java.awt.Point');
  expect(find).toThrow(new PackNeeded('signatures-jdk-desktop'));
  library.add(open('signatures-jdk-desktop'));
  expect(flagNames(find().decls.terms('x')[0])).toEqual(['Mutable', 'Java']);
});

test('a damaged pack is refused when it is opened', () => {
  const bytes = standard.get(STANDARD_SIGNATURES);
  expect(() => openSignaturePack('cut', bytes.subarray(0, bytes.length - 1))).toThrow();
  expect(() => openSignaturePack('other', new Uint8Array(64))).toThrow('not a signature pack');
});
