/** The arguments of calls to JavaScript. All are boxed; defaults are left to the callee, and sequences are spread. */
import * as b from '../../../ir/builders.ts';
import type * as ir from '../../../ir/trees.ts';
import { isExposed, isJSType, isNative, ownerOfDefault } from '../../interop/js-types.ts';
import { symbolOf } from '../../typed/builders.ts';
import type { Expr } from '../../typed/trees.ts';
import { type Argument, bare } from '../call-shape.ts';
import { JS_ARRAY_REF, scalaVarargs, SEQ_REF } from '../code/arguments.ts';
import { lowerThunk } from '../code/closures.ts';
import { lowerAny } from '../code/expressions.ts';
import type { Frame } from '../code/frame.ts';
import { callModule, JS_RUNTIME } from '../code/runtime.ts';

/** Whether an expression is the default that the typer filled in for a parameter of a JavaScript function. */
export function isOmittedArgument(frame: Frame, expr: Expr): boolean {
  const symbol = symbolOf(bare(expr));
  if (!symbol) return false;
  if (frame.omitted.has(symbol)) return true;
  const method = ownerOfDefault(symbol);
  if (!method) return false;
  return isNative(method) || (isJSType(method.enclosingClass) && (method.isConstructor || isExposed(method)));
}

export function lowerJSArguments(frame: Frame, args: readonly Argument[]): ir.JSArgument[] {
  const lowered = args.flatMap(({ value, byName }): (ir.JSArgument | undefined)[] => {
    if (value.kind === 'varargs') return value.elements.map((element) => lowerAny(frame, element));
    if (value.kind === 'spread') {
      return [b.jsSpread(callModule(JS_RUNTIME, 'toJSVarArgs', [[SEQ_REF, scalaVarargs(frame, value)]], JS_ARRAY_REF))];
    }
    if (isOmittedArgument(frame, value)) return [undefined];
    return [byName ? lowerThunk(frame, value).tree : lowerAny(frame, value)];
  });
  const given = lowered.findLastIndex((argument) => argument !== undefined) + 1;
  return lowered.slice(0, given).map((argument) => argument ?? b.undefinedLiteral);
}
