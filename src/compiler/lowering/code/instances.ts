/** `new`, and the calls that one constructor makes to another. */
import * as b from '../../../ir/builders.ts';
import type * as ir from '../../../ir/trees.ts';
import { HIJACKED_CLASSES, VoidType } from '../../../ir/types.ts';
import type { Expr } from '../../typed/trees.ts';

import { Name } from '../../types/names.ts';
import type { ClassSymbol, TermSymbol } from '../../types/symbols.ts';
import type { Call, MemberCall } from '../call-shape.ts';
import { warnIfUnnamed } from '../classes/enumerations.ts';
import type { Lowering } from '../context.ts';
import { Primitive, type Signature, signature } from '../erasure.ts';
import { createJSClass, lowerJSNew } from '../js/instances.ts';
import { ownerPathOf } from '../survey/paths.ts';
import { outerClassOf } from '../symbols.ts';
import { adapt } from './adapt.ts';
import { lowerArgument, lowerArguments } from './arguments.ts';
import { lowerNewArray } from './arrays.ts';

import { lowerValue } from './expressions.ts';
import type { Frame, Value } from './frame.ts';
import { notNull } from './runtime.ts';
import { captureArguments, captureTypesOf, outerTypeOf, thisOf } from './variables.ts';

/** The outer instance comes before the declared parameters, and the captures after them. */
export function constructorSignatureOf(lowering: Lowering, constructor: TermSymbol): Signature {
  const cls = constructor.owner as ClassSymbol;
  const outer = outerClassOf(cls) ? [outerTypeOf(lowering, cls)] : [];
  const params = [...outer, ...lowering.erasure.signatureOf(constructor).params, ...captureTypesOf(lowering, cls)];
  return signature(Name.constructor, params, Primitive.unit);
}

function constructorArguments(
  frame: Frame,
  cls: ClassSymbol,
  outer: Value | undefined,
  declared: () => ir.Tree[],
): ir.Tree[] {
  if (!outerClassOf(cls)) return [...declared(), ...captureArguments(frame, cls)];
  if (!outer) throw new Error(`no outer instance for ${cls.fullName}`);
  return [notNull(adapt(frame, outer, outerTypeOf(frame.lowering, cls))), ...declared()];
}

function instantiate(frame: Frame, call: Call, constructor: TermSymbol, outer: Expr | undefined): Value {
  const { lowering } = frame;
  const { erasure } = lowering;
  const cls = constructor.owner as ClassSymbol;
  const made = erasure.of(call.type);
  if (made.kind === 'value') return { tree: lowerArgument(frame, call.args[0], made.underlying), erased: made };
  const args = constructorArguments(frame, cls, outer && lowerValue(frame, outer), () =>
    lowerArguments(frame, call, erasure.signatureOf(constructor).params),
  );
  const erased = erasure.ofClass(cls);
  const { name, params } = constructorSignatureOf(lowering, constructor);
  if (HIJACKED_CLASSES.has(erased.className)) {
    // Strings and boxes are JavaScript primitives, so a static method stands for each constructor.
    const factory = signature('new', params, erased).name;
    return {
      tree: b.applyStatic('static', erased.className, factory, args, erased.type, frame.pos(call.span)),
      erased,
    };
  }
  return { tree: b.newInstance(erased.className, name, args, frame.pos(call.span)), erased };
}

export function lowerNew(frame: Frame, call: MemberCall): Value {
  const { env, erasure } = frame.lowering;
  const { qualifier } = call.callee;
  const cls = call.symbol.owner as ClassSymbol;
  if (qualifier.kind !== 'new') throw new Error('a constructor is called outside a constructor');
  if (cls === env.defs.arrayClass) return lowerNewArray(frame, qualifier.type, call.args[0].value);
  const outer = outerClassOf(cls) && (qualifier.outer ?? ownerPathOf(env, call.span, qualifier.type));
  if (erasure.ofClass(cls).isJS) return lowerJSNew(frame, call, outer);
  return instantiate(frame, { ...call, type: qualifier.type }, call.symbol, outer);
}

/** Makes the one instance of an object that is not static. */
export function newModuleInstance(frame: Frame, cls: ClassSymbol, outer: Value | undefined): ir.Tree {
  const { lowering } = frame;
  const { className, isJS } = lowering.erasure.ofClass(cls);
  if (isJS) return b.jsNew(createJSClass(frame, cls, outer), []);
  const params = outerClassOf(cls) ? [outerTypeOf(lowering, cls)] : captureTypesOf(lowering, cls);
  const args = constructorArguments(frame, cls, outer, () => []);
  return b.newInstance(className, signature(Name.constructor, params, Primitive.unit).name, args);
}

/** `super(...)` or `this(...)`, on the instance that `receiver` refers to. */
export function lowerDelegation(frame: Frame, call: MemberCall, receiver: ir.Tree): ir.Tree {
  const { lowering, plan } = frame;
  const { symbol: constructor } = call;
  const cls = constructor.owner as ClassSymbol;
  const outerClass = outerClassOf(cls);
  warnIfUnnamed(frame, call);
  const path = plan.parentOuters.get(cls);
  const outer = outerClass && (path ? lowerValue(frame, path) : thisOf(frame, outerClass));
  const args = constructorArguments(frame, cls, outer, () =>
    lowerArguments(frame, call, lowering.erasure.signatureOf(constructor).params),
  );
  const { name } = constructorSignatureOf(lowering, constructor);
  const { className } = lowering.erasure.ofClass(cls);
  return b.applyStatically('constructor', receiver, className, name, args, VoidType, frame.pos(call.span));
}
