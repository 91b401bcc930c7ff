/** Uses of the members of JavaScript types, and of native values and functions. */
import * as b from '../../../ir/builders.ts';
import type { JSBinaryOperator, JSUnaryOperator } from '../../../ir/operators.ts';
import type * as ir from '../../../ir/trees.ts';
import { error } from '../../diagnostics.ts';
import { callingConventionOf, extendsJS, type JSName, jsNameOf } from '../../interop/js-types.ts';
import { noSpan } from '../../source.ts';
import { staticRef } from '../../typed/builders.ts';
import { Flag } from '../../types/flags.ts';
import type { ClassSymbol } from '../../types/symbols.ts';
import { paramListsOf } from '../../types/types.ts';
import type { MemberCall } from '../call-shape.ts';
import { adapt } from '../code/adapt.ts';
import { lowerReceiver } from '../code/calls.ts';
import { lowerAny } from '../code/expressions.ts';
import type { Frame, Value } from '../code/frame.ts';
import { thisOf } from '../code/variables.ts';
import { lowerJSArguments } from './arguments.ts';
import { globalScopeAsValue, globalVariable, refersToGlobalScope } from './global-scope.ts';
import { jsSuperClassOf } from './instances.ts';

/** What members are selected from: a value, `super`, or the global scope. */
interface Target {
  readonly value: () => ir.Tree;
  readonly member: (name: ir.Tree) => ir.AssignTarget;
  readonly call: (name: ir.Tree, args: readonly ir.JSArgument[]) => ir.Tree;
}

export function lowerJSName(frame: Frame, name: JSName): ir.Tree {
  return typeof name === 'string'
    ? b.stringLiteral(name)
    : lowerAny(frame, staticRef(frame.lowering.env, noSpan, name));
}

function targetOf(frame: Frame, call: MemberCall): Target {
  const { qualifier } = call.callee;
  const pos = frame.pos(call.span);
  if (refersToGlobalScope(qualifier)) {
    const member = (name: ir.Tree): ir.JSGlobalRef => b.at(pos, globalVariable(frame, name, call.span));
    const value = (): ir.Tree => {
      frame.report(call.span, globalScopeAsValue);
      return b.undefinedLiteral;
    };
    return { value, member, call: (name, args) => b.jsFunctionApply(member(name), args, pos) };
  }
  if (qualifier.kind === 'super') {
    const self = thisOf(frame, qualifier.symbol).tree;
    const superClass = jsSuperClassOf(frame, qualifier.symbol);
    return {
      value: () => self,
      member: (name) => b.jsSuperSelect(superClass, self, name),
      call: (name, args) => b.jsSuperMethodCall(superClass, self, name, args),
    };
  }
  const receiver = lowerReceiver(frame, call);
  return {
    value: () => receiver,
    member: (name) => b.jsSelect(receiver, name, pos),
    call: (name, args) => b.jsMethodApply(receiver, name, args, pos),
  };
}

export function lowerJSCall(frame: Frame, call: MemberCall): Value {
  const { symbol } = call;
  const target = targetOf(frame, call);
  const args = lowerJSArguments(frame, call.args);
  const [first = b.undefinedLiteral, second] = args as (ir.Tree | undefined)[];
  const name = (): ir.Tree => lowerJSName(frame, jsNameOf(symbol));
  const assign = (member: ir.AssignTarget, value: ir.Tree): ir.Tree => {
    if (member.kind === 'JSGlobalRef' && member.name === 'this') {
      frame.report(
        call.span,
        error('global-scope', () => 'The global `this` cannot be assigned to.'),
      );
    }
    return b.assign(member, value);
  };
  const use = (): ir.Tree => {
    switch (callingConventionOf(symbol)) {
      case 'getter':
        return target.member(name());
      case 'setter':
        return assign(target.member(name()), first);
      case 'method':
        return target.call(name(), args);
      case 'call':
        if (extendsJS(symbol.enclosingClass, 'ThisFunction')) return target.call(b.stringLiteral('call'), args);
        return b.jsFunctionApply(target.value(), args, frame.pos(call.span));
      case 'bracketAccess':
        return second ? assign(target.member(first), second) : target.member(first);
      case 'bracketCall':
        return target.call(first, args.slice(1));
      case 'operator':
        if (call.args.length === 0)
          return b.jsUnaryOp(symbol.name.slice('unary_'.length) as JSUnaryOperator, target.value());
        return b.jsBinaryOp(symbol.name as JSBinaryOperator, target.value(), first);
    }
  };
  return asResultOf(frame, call, use());
}

function asResultOf(frame: Frame, { symbol }: MemberCall, tree: ir.Tree): Value {
  const { erasure } = frame.lowering;
  const { result } = erasure.signatureOf(symbol);
  return { tree: adapt(frame, { tree, erased: erasure.object }, result), erased: result, effect: tree };
}

/** A `@js.native` value or function in a Scala object. */
export function lowerNativeMember(frame: Frame, call: MemberCall): Value {
  const { erasure, naming } = frame.lowering;
  const { symbol } = call;
  const pos = frame.pos(call.span);
  const member = b.selectJSNativeMember(
    naming.className(symbol.owner as ClassSymbol),
    erasure.signatureOf(symbol).name,
    pos,
  );
  const isFunction = symbol.is(Flag.Method) && paramListsOf(symbol.info).length > 0;
  return asResultOf(
    frame,
    call,
    isFunction ? b.jsFunctionApply(member, lowerJSArguments(frame, call.args), pos) : member,
  );
}
