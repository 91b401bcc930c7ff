/** The global scope is no object: its members are variables, which can only be named outright. */
import * as b from '../../../ir/builders.ts';
import type * as ir from '../../../ir/trees.ts';
import { error, type Problem } from '../../diagnostics.ts';
import { isGlobalVariableName } from '../../interop/identifiers.ts';
import { findAnnotation, JSAnnotation } from '../../interop/js-types.ts';
import type { Span } from '../../source.ts';
import type { Expr } from '../../typed/trees.ts';
import { Flag } from '../../types/flags.ts';
import type { Sym } from '../../types/symbols.ts';
import { bare } from '../call-shape.ts';
import type { Frame } from '../code/frame.ts';

export const globalScopeAsValue: Problem = error(
  'global-scope',
  () =>
    'The global scope is not a value: only its members can be used.\nFor the global object, use js.Dynamic.global.globalThis.',
);

export function isGlobalScope(symbol: Sym): boolean {
  return symbol.is(Flag.Module) && findAnnotation(symbol, JSAnnotation.globalScope) !== undefined;
}

export function refersToGlobalScope(qualifier: Expr): boolean {
  const expr = bare(qualifier);
  return (expr.kind === 'ident' || expr.kind === 'select' || expr.kind === 'this') && isGlobalScope(expr.symbol);
}

export function globalVariable(frame: Frame, name: ir.Tree, span: Span): ir.JSGlobalRef {
  if (name.kind === 'StringLiteral' && isGlobalVariableName(name.value)) return b.jsGlobalRef(name.value);
  const reason =
    name.kind === 'StringLiteral'
      ? `"${name.value}" is not a valid name of a JavaScript variable`
      : 'this name is computed at run time';
  frame.report(
    span,
    error('global-scope', () => `A member of the global scope must be named by an identifier, but ${reason}.`),
  );
  return b.jsGlobalRef('undefined');
}
