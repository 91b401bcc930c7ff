import { CLASS_KINDS, hasEntryPoints, NAMESPACES, thisTypeOf } from '../../ir/definitions.ts';
import type * as ir from '../../ir/definitions.ts';
import { THIS } from '../../ir/names.ts';
import { ByteWriter } from '../bytes.ts';
import { EXPORT_KINDS, HINTS, MAGIC, VERSION } from './format.ts';
import { typesImpliedBy } from './table-reader.ts';
import { TableWriter } from './table-writer.ts';
import { TreeWriter } from './tree-writer.ts';

/** Of several classes with one name, the first is kept. The result does not depend on their order otherwise. */
export function writeIrPack(classes: readonly ir.ClassDef[]): Uint8Array {
  const byName = new Map(classes.toReversed().map((classDef) => [classDef.name, classDef]));
  const sorted = [...byName.keys()].sort().map((name) => byName.get(name)!);
  const tables = new TableWriter();
  // The first round only counts how often each name is used.
  writeTablesAndClasses(new ByteWriter(), sorted, tables);
  tables.sort();

  const out = new ByteWriter();
  out.string(MAGIC);
  out.varint(VERSION);
  writeTablesAndClasses(out, sorted, tables);
  return out.finish();
}

function writeTablesAndClasses(out: ByteWriter, classes: readonly ir.ClassDef[], tables: TableWriter): void {
  const entries = classes.map((classDef) => ({
    name: tables.className(classDef.name),
    isEntryPoint: hasEntryPoints(classDef),
    bytes: encodeClass(classDef, tables),
  }));
  tables.writeTo(out);
  out.list(entries, ({ name, isEntryPoint, bytes }) => {
    out.varint(name);
    out.varint((bytes.length << 1) | Number(isEntryPoint));
  });
  for (const { bytes } of entries) out.bytes(bytes);
}

function encodeClass(classDef: ir.ClassDef, tables: TableWriter): Uint8Array {
  const out = new TreeWriter(tables);
  out.u8(CLASS_KINDS.indexOf(classDef.kind));
  out.u8(HINTS.indexOf(classDef.hint));
  out.optional(classDef.superClass, (name) => out.className(name));
  out.list(classDef.interfaces, (name) => out.className(name));
  out.list(classDef.fields, (field) => writeField(out, field));
  out.optional(classDef.jsClassCaptures, (params) => out.params(params));
  out.optional(classDef.jsSuperClass, (tree) => out.tree(tree));
  out.optional(classDef.jsNativeLoadSpec, (spec) => writeLoadSpec(out, spec));
  out.optional(classDef.jsConstructor, (ctor) => writeJSConstructor(out, ctor));
  out.list(classDef.jsMembers, (member) => writeJSMember(out, member));
  out.list(classDef.jsNativeMembers, ({ name, loadSpec }) => {
    out.methodName(name);
    writeLoadSpec(out, loadSpec);
  });
  out.list(classDef.topLevelExports, (exported) => writeExport(out, exported));

  out.list(classDef.methods, (method) => {
    out.u8((HINTS.indexOf(method.hint) << 4) | (method.body ? 0 : 8) | NAMESPACES.indexOf(method.namespace));
    out.methodName(method.name);
    out.section(encodeMethod(classDef, method, tables));
  });
  return out.finish();
}

function encodeMethod(owner: ir.ClassDef, method: ir.MethodDef, tables: TableWriter): Uint8Array {
  const out = new TreeWriter(tables);
  const implied = typesImpliedBy(method.name);
  if (implied.params.length !== method.params.length) {
    throw new Error(`The parameters of ${owner.name}.${method.name} do not match its name`);
  }
  out.declare({ name: THIS, type: thisTypeOf(owner) });
  method.params.forEach((param, i) => out.param(param, implied.params[i]));
  out.type(method.resultType, implied.result);
  if (method.body) out.tree(method.body);
  return out.finish();
}

function writeField(out: TreeWriter, field: ir.FieldDef | ir.JSFieldDef): void {
  out.boolean(field.kind === 'FieldDef');
  out.boolean(field.static);
  out.boolean(field.mutable);
  out.type(field.type);
  if (field.kind === 'FieldDef') out.text(field.name);
  else out.tree(field.name);
}

function writeJSConstructor(out: TreeWriter, ctor: ir.JSConstructorDef): void {
  out.params(ctor.params);
  out.optionalParam(ctor.restParam);
  out.trees(ctor.beforeSuper);
  out.tree(ctor.superCall);
  out.trees(ctor.afterSuper);
}

function writeJSFunction(out: TreeWriter, fun: Pick<ir.JSMethodDef, 'params' | 'restParam' | 'body'>): void {
  out.params(fun.params);
  out.optionalParam(fun.restParam);
  out.tree(fun.body);
}

function writeJSMember(out: TreeWriter, member: ir.JSMemberDef): void {
  out.boolean(member.kind === 'JSMethodDef');
  out.boolean(member.static);
  out.tree(member.name);
  if (member.kind === 'JSMethodDef') return writeJSFunction(out, member);
  out.optional(member.getter, (body) => out.tree(body));
  out.optional(member.setter, ({ param, body }) => {
    out.param(param);
    out.tree(body);
  });
}

function writeExport(out: TreeWriter, exported: ir.TopLevelExportDef): void {
  out.u8(EXPORT_KINDS.indexOf(exported.kind));
  out.text(exported.moduleID);
  out.text(exported.name);
  if (exported.kind === 'method') writeJSFunction(out, exported);
  else if (exported.kind === 'field') out.text(exported.field);
}

function writeLoadSpec(out: TreeWriter, spec: ir.JSNativeLoadSpec): void {
  out.boolean(spec.kind === 'global');
  out.text(spec.kind === 'global' ? spec.name : spec.module);
  out.list(spec.path, (name) => out.text(name));
  if (spec.kind === 'import') out.optional(spec.globalFallback, (fallback) => writeLoadSpec(out, fallback));
}
