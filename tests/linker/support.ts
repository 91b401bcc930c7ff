/** Hand-built IR, linked against the real standard library and run in a context of its own. */
import { runInNewContext } from 'node:vm';
import { expect } from 'vitest';
import * as b from '../../src/ir/builders.ts';
import { classDef, type ClassDef, type MethodDef, type Namespace } from '../../src/ir/definitions.ts';
import * as n from '../../src/ir/names.ts';
import type { ParamDef, Tree } from '../../src/ir/trees.ts';
import * as t from '../../src/ir/types.ts';
import { Linker, type LinkSettings } from '../../src/linker/index.ts';
import { folderPacks } from '../../src/node/folder-packs.ts';
import { openIrPack } from '../../src/packs/ir/reader.ts';
import { PackLoader } from '../../src/packs/loader.ts';

const loader = new PackLoader(folderPacks('static/packs'));
export const loadPack = (name: string) => loader.load(name, openIrPack);
export const standardPack = await loadPack('ir');
export const linker = new Linker([standardPack]);

export const int = b.intLiteral;
export const text = b.stringLiteral;
export const selfOf = (className: string) => b.thisRef(t.classType(className, false));
export const refTo = ({ name, type }: ParamDef) => b.varRef(name, type);
export const concat = (...parts: Tree[]) =>
  parts.reduce((all, part) => b.binaryOp('StringConcat', all, part), text(''));

/** Passes a value to the test. */
export const log = (value: Tree) => b.jsFunctionApply(b.jsGlobalRef('log'), [value]);
/** Logs a tag, and then has the given value. */
export const traced = (tag: string, value: Tree) => b.block([log(text(tag)), value]);

/** Its parameters are called x0, x1 and so on. */
export function method(name: string, body: Tree | null, namespace: Namespace = 'public'): MethodDef {
  const params = n.paramRefsOf(name).map((ref, i) => b.paramDef(`x${i}`, t.typeOfRef(ref)));
  return { namespace, name, params, resultType: t.typeOfRef(n.resultRefOf(name)), body };
}

export const call = (receiver: Tree, name: string, ...args: Tree[]) =>
  b.apply(receiver, name, args, t.typeOfRef(n.resultRefOf(name)));
export const callStatic = (className: string, name: string, ...args: Tree[]) =>
  b.applyStatic('static', className, name, args, t.typeOfRef(n.resultRefOf(name)));
export const create = (className: string) => b.newInstance(className, n.NoArgConstructor, []);

/** A class with a constructor that takes nothing. */
export function plainClass(name: string, parts: Partial<ClassDef> = {}): ClassDef {
  const { superClass = n.ObjectClass, kind = 'Class', methods = [] } = parts;
  const superCall = b.applyStatically('constructor', selfOf(name), superClass!, n.NoArgConstructor, [], t.VoidType);
  const ctor = method(n.NoArgConstructor, superCall, 'constructor');
  return classDef({ ...parts, name, kind, superClass, methods: [ctor, ...methods] });
}

export const trait = (name: string, methods: MethodDef[], interfaces: string[] = []) =>
  classDef({ name, kind: 'Interface', superClass: null, interfaces, methods });

export function jsFunction(params: string[], body: Tree, captures: Record<string, Tree> = {}) {
  return b.closure({
    flavor: 'arrow',
    async: false,
    captureParams: Object.entries(captures).map(([name, value]) => b.paramDef(name, value.type)),
    captureValues: Object.values(captures),
    params: params.map((name) => b.paramDef(name, t.AnyType)),
    restParam: null,
    resultType: t.AnyType,
    body,
  });
}

export const MAIN = 'main;[Ljava.lang.String;V';
export const mainClass = (...stats: Tree[]) =>
  plainClass('Main$', { kind: 'ModuleClass', methods: [method(MAIN, b.block(stats))] });

export interface Program extends LinkSettings {
  classes?: ClassDef[];
  globals?: object;
}

export function link(stats: Tree[], { classes = [], ...settings }: Program = {}) {
  return linker.link({ classes: [mainClass(...stats), ...classes], mainClass: 'Main', checkIR: true, ...settings });
}

/** Returns what the program logged. */
export function run(stats: Tree[], program: Program = {}) {
  const { errors, output } = link(stats, program);
  expect(errors).toEqual([]);
  const logged: unknown[] = [];
  runInNewContext(output!['main.js'], { log: (value: unknown) => void logged.push(value), ...program.globals });
  return logged;
}
