/**
 * Makes the IR's dispatch agree with Scala's. The IR tells methods apart by erased signature, and prefers any
 * superclass to any interface; Scala goes by the members' types and the linearisation. So a class gets
 *
 * - a bridge from each signature that is overridden under another one: `apply(Object)` to `apply(int)`;
 * - a forwarder to the method of a trait, where the IR would find some other method first.
 */
import type * as ir from '../../../ir/trees.ts';
import { Flag } from '../../types/flags.ts';
import { isSubClass } from '../../types/hierarchy.ts';
import type { ClassSymbol, TermSymbol } from '../../types/symbols.ts';
import { adapt } from '../code/adapt.ts';
import { seqOfArray } from '../code/arguments.ts';
import { invoke } from '../code/calls.ts';
import type { Frame, Value } from '../code/frame.ts';
import { callInherited } from '../code/super-calls.ts';
import type { Erased } from '../erasure.ts';
import { TRAIT_INITIALIZER } from '../naming.ts';
import { constantOf, termsOf } from '../symbols.ts';
import type { ClassBuilder } from './builder.ts';
import { implementationIn, overrideGroups } from './overrides.ts';

export function addBridges(builder: ClassBuilder, mixins: readonly ClassSymbol[]): void {
  const { lowering, plan } = builder;
  const added = new Set([plan.symbol, ...mixins]);
  const isNew = (member: TermSymbol): boolean => added.has(member.owner as ClassSymbol);
  const names = new Set([...added].flatMap(termsOf).flatMap((member) => (member.isConstructor ? [] : member.name)));
  names.delete(TRAIT_INITIALIZER);
  for (const name of names) {
    for (const group of overrideGroups(lowering, plan.symbol, name)) {
      const target = group.length > 1 ? implementationIn(group) : undefined;
      if (!target) continue;
      const signatureName = (member: TermSymbol): string => lowering.erasure.signatureOf(member).name;
      const hides = (other: TermSymbol): boolean =>
        !isNew(other) ||
        (signatureName(other) === signatureName(target) &&
          !other.is(Flag.Deferred) &&
          !isSubClass(target.owner as ClassSymbol, other.owner as ClassSymbol));
      if (isNew(target) && target.owner !== plan.symbol && hasCodeInTrait(target) && group.some(hides)) {
        addForwarder(builder, target);
      }
      for (const other of group) {
        const differs = signatureName(other) !== signatureName(target);
        if (differs && (isNew(target) || isNew(other))) addBridge(builder, other, target);
      }
    }
  }
}

function hasCodeInTrait(member: TermSymbol): boolean {
  return member.is(Flag.Method) ? !member.is(Flag.Setter) : constantOf(member) !== undefined;
}

function addForwarder(builder: ClassBuilder, target: TermSymbol): void {
  builder.addGlue(builder.lowering.erasure.signatureOf(target), (frame, self, params) => {
    return callInherited(
      frame,
      self,
      builder.plan.symbol,
      target,
      params.map(({ tree }) => tree),
    ).tree;
  });
}

function addBridge(builder: ClassBuilder, overridden: TermSymbol, target: TermSymbol): void {
  const { lowering } = builder;
  const signature = lowering.erasure.signatureOf(overridden);
  builder.addGlue(signature, (frame, self, params) => {
    const args = adaptArguments(frame, params, lowering.erasure.signatureOf(target).params);
    return adapt(frame, invoke(lowering, self.tree, target, args), signature.result);
  });
}

/** Java passes repeated arguments as an array, where a Scala method that overrides it takes a sequence. */
export function adaptArguments(frame: Frame, values: readonly Value[], params: readonly Erased[]): ir.Tree[] {
  const { seqClass } = frame.lowering.env.defs;
  return values.map((value, i) => {
    const param = params[i];
    const isRepeated = value.erased.kind === 'array' && param.kind === 'class' && param.symbol === seqClass;
    return isRepeated ? seqOfArray(value.tree) : adapt(frame, value, param);
  });
}
