/** `@JSExport`, `@JSExportStatic` and `@JSExportTopLevel`. */
import * as b from '../../../ir/builders.ts';
import type { TopLevelExportDef } from '../../../ir/definitions.ts';
import { ClassInitializer } from '../../../ir/names.ts';

import { AnyType, VoidType } from '../../../ir/types.ts';
import { error } from '../../diagnostics.ts';
import { type Export, type ExportKind, exportsOf } from '../../interop/exports.ts';
import { isJSType } from '../../interop/js-types.ts';
import { Flag } from '../../types/flags.ts';
import { baseClasses } from '../../types/hierarchy.ts';
import { classTerms, matchesIn } from '../../types/members.ts';
import { encodeName } from '../../types/names.ts';
import type { ClassSymbol, Sym, TermSymbol } from '../../types/symbols.ts';
import type { ClassBuilder } from '../classes/builder.ts';
import { adapt } from '../code/adapt.ts';
import type { Frame } from '../code/frame.ts';

import { isStaticModule, paramsOf, termsOf } from '../symbols.ts';
import { jsFieldOf } from './classes.ts';

import type { Field } from './instances.ts';
import { dispatchMethods, jsMemberOf } from './members.ts';

interface Exported<S extends Sym = TermSymbol> extends Export {
  readonly symbol: S;
}

function exportsAmong<S extends Sym>(members: readonly S[], kind: ExportKind): Exported<S>[] {
  return members.flatMap((symbol) =>
    exportsOf(symbol).flatMap((found) => (found.kind === kind ? { ...found, symbol } : [])),
  );
}

function groupByName<S extends Sym>(exports: readonly Exported<S>[]): Exported<S>[][] {
  const groups = new Map<string, Exported<S>[]>();
  for (const found of exports) {
    const key = `${found.moduleID} ${found.name}`;
    const group = groups.get(key) ?? [];
    if (!group.some(({ symbol }) => symbol === found.symbol)) groups.set(key, [...group, found]);
  }
  return [...groups.values()];
}

const isField = (symbol: Sym): boolean => !symbol.is(Flag.Method | Flag.Module | Flag.Lazy);

/** The standard libraries export nothing, and reading the annotations of all their members would be slow. */
function mayExport(cls: ClassSymbol): boolean {
  return cls.origin !== undefined || !(cls.is(Flag.Java) || cls.fullName.startsWith('scala.'));
}

/** A nested Scala class is exported through its constructors, and a nested JS class as a value. */
function exportableMembersOf(cls: ClassSymbol): Sym[] {
  return cls.decls.all.flatMap((member): readonly Sym[] => {
    if (member.kind === 'term') return member.isConstructor ? [] : [member];
    if (member.kind !== 'class' || member.is(Flag.Module | Flag.Trait)) return [];
    return isJSType(member) ? [member] : member.constructors;
  });
}

export function addExports(builder: ClassBuilder, mixins: readonly ClassSymbol[]): void {
  const { lowering, plan } = builder;
  const { symbol: cls } = plan;
  const memberExports = (classes: readonly ClassSymbol[]): Exported<Sym>[] =>
    exportsAmong(classes.filter(mayExport).flatMap(exportableMembersOf), 'member');
  // An interface has no exports of its own, so each class makes those of the traits that it adds.
  const names = new Set(memberExports([cls, ...mixins]).map(({ name }) => name));
  for (const group of names.size > 0 ? groupByName(memberExports(baseClasses(cls))) : []) {
    if (!names.has(group[0].name)) continue;
    const members = group.map(({ symbol }) => symbol);
    const overrides = (member: Sym, other: Sym): boolean =>
      member.kind === 'term' &&
      other.kind === 'term' &&
      !member.isConstructor &&
      member.name === other.name &&
      member.owner !== other.owner &&
      matchesIn(lowering.env, cls.thisType, member, other);
    const distinct = members.filter((member, i) => !members.slice(0, i).some((earlier) => overrides(earlier, member)));
    const { name } = group[0];
    // Every object exports `toString()`, which an overload must not hide.
    const toString =
      name === 'toString' ? classTerms(lowering.env, cls, name).filter((method) => paramsOf(method).length === 0) : [];
    const isCovered = distinct.some((member) => member.kind !== 'term' || paramsOf(member).length === 0);
    builder.jsMembers.push(jsMemberOf(builder, name, isCovered ? distinct : [...distinct, ...toString], false));
  }
  addTopLevelExports(builder);
}

export function addTopLevelExports(builder: ClassBuilder): void {
  const { symbol: cls } = builder.plan;
  if (cls.is(Flag.Module) || builder.erased.isJS) {
    const kind = cls.is(Flag.Module) ? 'module' : 'jsClass';
    for (const { kind: wanted, moduleID, name } of exportsOf(cls)) {
      if (wanted === 'topLevel') builder.topLevelExports.push({ kind, moduleID, name });
    }
  }
  if (builder.erased.isJS) return;
  const members = termsOf(cls).filter((member) => !member.is(Flag.Module | Flag.Setter));
  for (const group of groupByName(exportsAmong(members, 'topLevel')))
    builder.topLevelExports.push(topLevelExportOf(builder, group));
}

function topLevelExportOf(builder: ClassBuilder, group: readonly Exported[]): TopLevelExportDef {
  const [{ moduleID, name, symbol }] = group;
  const members = group.map((found) => found.symbol);
  const frame = builder.staticFrame();
  if (members.length > 1 && members.some(isField)) {
    const span = members.at(-1)?.origin?.span ?? builder.plan.definition.span;
    frame.report(
      span,
      error('js-name-clash', () => `A field cannot share the name ${name} with another export.`),
    );
  }
  if (isField(symbol)) {
    const field = encodeName(symbol.name);
    const isDeclared = builder.fields.some((known) => known.static && known.name === field);
    if (!isDeclared) builder.fields.push({ kind: 'FieldDef', name: field, type: AnyType, static: true, mutable: true });
    return { kind: 'field', moduleID, name, field };
  }
  return { kind: 'method', moduleID, name, ...dispatchMethods(frame, name, members) };
}

/** The members that the companion object of a JS class exports as static ones. */
export function addStaticExports(builder: ClassBuilder): void {
  const { companion } = builder.plan.symbol;
  if (!companion || !isStaticModule(companion)) return;
  const members = termsOf(companion).filter((member) => !member.is(Flag.Setter));
  const groups = groupByName(exportsAmong(members, 'static'));
  for (const group of groups) {
    const [{ name, symbol }] = group;
    if (group.length === 1 && isField(symbol)) builder.fields.push(jsFieldOf(builder, name, symbol, true));
    else
      builder.jsMembers.push(
        jsMemberOf(
          builder,
          name,
          group.map((found) => found.symbol),
          true,
        ),
      );
  }
  if (!groups.some(([{ symbol }]) => isField(symbol))) return;
  const body = b.loadModule(builder.lowering.naming.className(companion));
  builder.add({ namespace: 'staticConstructor', name: ClassInitializer, params: [], resultType: VoidType, body });
}

/** An exported field of an object lives where JavaScript sees it, boxed: in a static field, or on the companion class. */
export function exportedField(frame: Frame, value: TermSymbol): Field | undefined {
  const { erasure, naming } = frame.lowering;
  const owner = value.owner as ClassSymbol;
  const found = owner.is(Flag.Module) ? exportsOf(value).find(({ kind }) => kind !== 'member') : undefined;
  if (!found) return undefined;
  const place =
    found.kind === 'static' && owner.companion
      ? b.jsSelect(b.loadJSConstructor(naming.className(owner.companion)), b.stringLiteral(found.name))
      : b.selectStatic(naming.className(owner), encodeName(value.name), AnyType);
  const erased = erasure.ofField(value);
  return {
    read: adapt(frame, { tree: place, erased: erasure.object }, erased),
    write: (tree) => b.assign(place, adapt(frame, { tree, erased }, erasure.object)),
  };
}
