/**
 * JavaScript types. Native ones and traits have no code. In a class that is written in Scala, each method becomes a
 * static one that takes the instance, and a JavaScript member of its name that calls it.
 */
import * as b from '../../../ir/builders.ts';
import type { ClassDef, JSFieldDef, JSMemberDef } from '../../../ir/definitions.ts';
import type * as ir from '../../../ir/trees.ts';
import { AnyType } from '../../../ir/types.ts';
import { isExposed, isNative, isScalaDefinedJS, type JSName, jsNameOf } from '../../interop/js-types.ts';
import { Flag } from '../../types/flags.ts';
import { allTerms } from '../../types/members.ts';
import type { Sym, TermSymbol } from '../../types/symbols.ts';
import type { ClassBuilder } from '../classes/builder.ts';
import { storeContext } from '../classes/constructors.ts';
import { addMembers } from '../classes/members.ts';
import { addStaticInitializer } from '../classes/static-initializers.ts';
import { paramOf } from '../code/frame.ts';
import { declareCaptures } from '../code/variables.ts';
import { isLazy, isStaticModule, isTrait } from '../symbols.ts';
import { lowerJSName } from './calls.ts';
import { initializeInstance, lowerJSConstruction, prepareSuperCall } from './constructors.ts';
import { addStaticExports, addTopLevelExports } from './exports.ts';
import { anonymousFactoryOf, jsSuperClassOf, newJSInstance, privateFieldsKey } from './instances.ts';
import { jsMemberOf } from './members.ts';
import { loadSpecOf } from './natives.ts';

export function lowerJSType(builder: ClassBuilder): ClassDef {
  const { symbol: cls } = builder.plan;
  if (isTrait(cls)) return builder.build('AbstractJSType');
  if (isNative(cls)) {
    const kind = cls.is(Flag.Module) ? 'NativeJSModuleClass' : 'NativeJSClass';
    return builder.build(kind, { jsNativeLoadSpec: loadSpecOf(cls) });
  }
  addMembers(builder);
  if (cls.isAnonymous) return lowerAnonymousClass(builder);
  builder.fields.push(...propertyFieldsOf(builder));
  builder.jsMembers.push(...jsMembersOf(builder));
  const construction = lowerJSConstruction(builder);
  addStaticExports(builder);
  addTopLevelExports(builder);
  addStaticInitializer(builder);
  return builder.build(isStaticModule(cls) ? 'JSModuleClass' : 'JSClass', construction);
}

function isProperty(member: Sym): member is TermSymbol {
  return (
    member.kind === 'term' &&
    !member.is(Flag.Method | Flag.Deferred | Flag.Module) &&
    !isLazy(member) &&
    isExposed(member)
  );
}

/** Until it is set, a number or a Boolean holds its zero and anything else null. */
export function jsFieldOf(builder: ClassBuilder, name: JSName, value: TermSymbol, isStatic: boolean): JSFieldDef {
  const erased = builder.lowering.erasure.ofField(value);
  const type = erased.kind === 'primitive' && erased.type.kind !== 'null' ? erased.type : AnyType;
  return { kind: 'JSFieldDef', name: lowerJSName(builder.staticFrame(), name), type, static: isStatic, mutable: true };
}

function propertyFieldsOf(builder: ClassBuilder): JSFieldDef[] {
  return builder.plan.symbol.decls.all
    .filter(isProperty)
    .map((value) => jsFieldOf(builder, jsNameOf(value), value, false));
}

function hasCode(member: Sym): boolean {
  if (member.kind === 'class')
    return !member.is(Flag.Trait | Flag.Module) && isScalaDefinedJS(member) && isExposed(member);
  if (member.kind !== 'term' || member.isConstructor || member.is(Flag.Deferred | Flag.Setter)) return false;
  // A class and its companion would have the same name.
  if (member.moduleClass?.companion && hasCode(member.moduleClass.companion) && member.is(Flag.Synthetic)) return false;
  return isExposed(member) && !isProperty(member);
}

function jsMembersOf(builder: ClassBuilder): JSMemberDef[] {
  const { env, erasure } = builder.lowering;
  const { symbol: cls } = builder.plan;
  const own = cls.decls.all.filter(hasCode);
  if (own.length === 0) return [];
  const inherited = allTerms(env, cls.thisType).filter((member) => {
    const owner = member.enclosingClass;
    return owner !== cls && erasure.ofClass(owner).isJS && !isTrait(owner) && member.is(Flag.Method) && hasCode(member);
  });
  const names = new Set(own.map(jsNameOf));
  return [...names].map((name) =>
    jsMemberOf(
      builder,
      name,
      [...own, ...inherited].filter((member) => jsNameOf(member) === name),
      false,
    ),
  );
}

/** A static method makes an instance of the superclass, and puts the members on that instance itself. */
function lowerAnonymousClass(builder: ClassBuilder): ClassDef {
  const { lowering, plan } = builder;
  const frame = builder.staticFrame();
  const params = declareCaptures(frame, plan.symbol).map((capture) => paramOf(capture));
  const { statements, args } = prepareSuperCall(builder, frame);
  const self = frame.hold(statements, newJSInstance(jsSuperClassOf(frame, plan.symbol), args), AnyType);
  const needsContext = builder.methods.length > 0 || plan.body.some(({ kind }) => kind === 'class');
  const context = needsContext ? storeContext(builder, frame, self, undefined) : [];
  const hidden = builder.fields.map(({ name, type }) => ({
    key: b.stringLiteral(name as string),
    value: b.zeroOf(type),
  }));
  if (hidden.length > 0) statements.push(defineProperty(self, privateFieldsKey(), { value: b.jsObjectConstr(hidden) }));
  const body = b.block([
    ...statements,
    ...context,
    ...propertyFieldsOf(builder).map(({ name, type }) => b.assign(b.jsSelect(self, name), b.zeroOf(type))),
    ...jsMembersOf(builder).map((member) => ownMember(self, member)),
    ...initializeInstance(builder, frame, self),
    self,
  ]);
  const { name } = anonymousFactoryOf(lowering, plan.symbol);
  builder.add({
    namespace: 'static',
    name,
    params,
    resultType: AnyType,
    body,
    hint: 'inline',
    pos: frame.pos(plan.definition.span),
  });
  return builder.build('AbstractJSType', { fields: [] });
}

function ownMember(self: ir.Tree, member: JSMemberDef): ir.Tree {
  const method = (params: readonly ir.ParamDef[], restParam: ir.ParamDef | null, body: ir.Tree): ir.Tree =>
    b.closure({
      flavor: 'function',
      async: false,
      captureParams: [],
      captureValues: [],
      params,
      restParam,
      resultType: AnyType,
      body,
    });
  if (member.kind === 'JSMethodDef')
    return b.assign(b.jsSelect(self, member.name), method(member.params, member.restParam, member.body));
  const { name, getter, setter } = member;
  return defineProperty(self, name, {
    ...(getter && { get: method([], null, getter) }),
    ...(setter && { set: method([setter.param], null, setter.body) }),
    configurable: b.booleanLiteral(true),
  });
}

function defineProperty(object: ir.Tree, name: ir.Tree, descriptor: Readonly<Record<string, ir.Tree>>): ir.Tree {
  const fields = Object.entries(descriptor).map(([key, value]) => ({ key: b.stringLiteral(key), value }));
  return b.jsMethodApply(b.jsGlobalRef('Object'), b.stringLiteral('defineProperty'), [
    object,
    name,
    b.jsObjectConstr(fields),
  ]);
}
