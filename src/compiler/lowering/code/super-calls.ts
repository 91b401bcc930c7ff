/** Calls on `super`. In a trait their target depends on the class that mixes it in, which supplies an accessor. */
import * as b from '../../../ir/builders.ts';
import type * as ir from '../../../ir/trees.ts';
import type { Super } from '../../typed/trees.ts';
import { baseClasses, isSubClass } from '../../types/hierarchy.ts';
import type { ClassSymbol, TermSymbol } from '../../types/symbols.ts';
import type { MemberCall } from '../call-shape.ts';
import { implementationAmong } from '../classes/overrides.ts';
import { isTrait, superClassOf } from '../symbols.ts';
import { adapt } from './adapt.ts';
import { lowerArguments } from './arguments.ts';
import { invoke } from './calls.ts';
import type { Frame, Value } from './frame.ts';
import { thisOf } from './variables.ts';

export function lowerSuperCall(frame: Frame, call: MemberCall, { symbol: cls, parent }: Super): Value {
  const { lowering } = frame;
  const { env, erasure, survey } = lowering;
  const { symbol } = call;
  const pos = frame.pos(call.span);
  const self = thisOf(frame, cls);
  const accessor = parent ? undefined : survey.classes.get(cls)?.superAccessors.get(symbol);
  if (accessor) {
    return invoke(
      lowering,
      self.tree,
      accessor,
      lowerArguments(frame, call, erasure.signatureOf(accessor).params),
      pos,
    );
  }
  const target =
    implementationAmong(env, cls, parent ? baseClasses(parent) : baseClasses(cls).slice(1), symbol) ?? symbol;
  return callInherited(frame, self, cls, target, lowerArguments(frame, call, erasure.signatureOf(target).params), pos);
}

/** Runs the very method `target`, which `cls` inherits. */
export function callInherited(
  frame: Frame,
  self: Value,
  cls: ClassSymbol,
  target: TermSymbol,
  args: readonly ir.Tree[],
  pos?: ir.Position,
): Value {
  const { env, erasure } = frame.lowering;
  const owner = target.owner as ClassSymbol;
  const superClass = superClassOf(env, cls);
  // The IR of a Java class may declare a method further down than its signatures do.
  const start = erasure.ofClass(!isTrait(owner) && isSubClass(superClass, owner) ? superClass : owner);
  const { name, result } = erasure.signatureOf(target);
  const receiver = adapt(frame, self, start);
  return { tree: b.applyStatically('public', receiver, start.className, name, args, result.type, pos), erased: result };
}
