/** Building typed trees from parts that are known to fit. Nothing here infers, converts or checks. */
import type { Span } from '../source.ts';
import { type Constant, unitConstant } from '../types/constants.ts';
import type { Env } from '../types/env.ts';
import { Flag, type Flags } from '../types/flags.ts';
import { findTerms } from '../types/members.ts';
import { appliedType, memberType } from '../types/substitution.ts';
import { type ClassSymbol, type Sym, TermSymbol, type TypeSymbol } from '../types/symbols.ts';
import { constantType, errorType, paramListsOf, singleType, type Type } from '../types/types.ts';
import { isStableSymbol, underlyingOf } from '../types/views.ts';
import type { Apply, Expr, Ident, Invalid, Literal, Select, Statement, This, TypeApply, ValDef } from './trees.ts';

export const nothingOpen: readonly TypeSymbol[] = Object.freeze([]);

export function invalid(span: Span): Invalid {
  return { kind: 'invalid', span, type: errorType };
}

export function literal(env: Env, span: Span, constant: Constant): Literal {
  const hasConstantType = constant.tag !== 'unit' && constant.tag !== 'null' && constant.tag !== 'class';
  return {
    kind: 'literal',
    span,
    type: hasConstantType ? constantType(constant) : env.defs.typeOfConstant(constant),
    constant,
  };
}

export function unitLiteral(env: Env, span: Span): Literal {
  return literal(env, span, unitConstant);
}

/** The type of a reference to a symbol with this info: a method without parameter lists is called by naming it. */
export function referenceType(env: Env, info: Type): Type {
  return info.kind === 'nullary' ? info.result : env.defs.valueTypeOfParam(info);
}

export function ident(env: Env, span: Span, symbol: TermSymbol): Ident {
  return { kind: 'ident', span, type: referenceType(env, symbol.info), symbol };
}

export function thisRef(env: Env, span: Span, symbol: ClassSymbol): This {
  return { kind: 'this', span, type: underlyingOf(env, symbol.thisType), symbol };
}

/** A package, or an object or a member of one that is reached from the root. */
export function staticRef(env: Env, span: Span, symbol: TermSymbol): Ident | Select {
  const owner = symbol.owner as ClassSymbol;
  if (owner.is(Flag.Package)) return ident(env, span, symbol);
  return select(env, span, staticRef(env, span, owner.module as TermSymbol), symbol);
}

/** The singleton type of a path, or undefined for any other expression. */
export function stableTypeOf(env: Env, tree: Expr): Type | undefined {
  switch (tree.kind) {
    case 'this':
      return tree.symbol.thisType;
    case 'super':
      return tree.type;
    case 'ident':
      return isStableSymbol(env, tree.symbol) ? singleType(undefined, tree.symbol) : undefined;
    case 'select': {
      const prefix = isStableSymbol(env, tree.symbol) ? stableTypeOf(env, tree.qualifier) : undefined;
      return prefix && singleType(prefix.kind === 'super' ? prefix.thisType : prefix, tree.symbol);
    }
    default:
      return undefined;
  }
}

/** The type from which the members of an expression are seen. */
export function prefixOf(env: Env, tree: Expr): Type {
  return stableTypeOf(env, tree) ?? tree.type;
}

export function select(env: Env, span: Span, qualifier: Expr, symbol: TermSymbol): Select {
  const type = referenceType(env, memberType(env, prefixOf(env, qualifier), symbol));
  return { kind: 'select', span, type, open: nothingOpen, qualifier, symbol };
}

export function apply(span: Span, fun: Expr, args: readonly Expr[]): Apply {
  const type = fun.type.kind === 'method' ? fun.type.result : errorType;
  return { kind: 'apply', span, type, open: nothingOpen, fun, args };
}

export function typeApply(env: Env, span: Span, fun: Expr, args: readonly Type[]): TypeApply {
  const applied = appliedType(env, fun.type, args);
  return {
    kind: 'typeApply',
    span,
    type: applied.kind === 'nullary' ? applied.result : applied,
    open: nothingOpen,
    fun,
    args,
  };
}

/** Calls the member that takes as many arguments; it must be the only such one, and not generic. */
export function call(env: Env, span: Span, qualifier: Expr, name: string, args: readonly Expr[] = []): Expr {
  const takesArgs = (member: TermSymbol): boolean => (paramListsOf(member.info)[0]?.length ?? 0) === args.length;
  const member = findTerms(env, qualifier.type, name).find(takesArgs);
  if (!member) throw new Error(`no member ${name} that takes ${args.length} arguments`);
  const fun = select(env, span, qualifier, member);
  return fun.type.kind === 'method' ? apply(span, fun, args) : fun;
}

function callOnAny(env: Env, value: Expr, name: string, type: Type): TypeApply {
  const method = env.defs.any.symbol.decls.terms(name)[0];
  return typeApply(env, value.span, select(env, value.span, value, method), [type]);
}

export function cast(env: Env, value: Expr, type: Type): TypeApply {
  return callOnAny(env, value, 'asInstanceOf', type);
}

export function instanceTest(env: Env, value: Expr, type: Type): TypeApply {
  return callOnAny(env, value, 'isInstanceOf', type);
}

export function block(span: Span, statements: readonly Statement[], result: Expr): Expr {
  return statements.length === 0 ? result : { kind: 'block', span, type: result.type, statements, result };
}

/** A local value that the compiler introduces. `owner` must be a term. */
export function newLocal(name: string, owner: Sym, type: Type, flags: Flags = 0): TermSymbol {
  return new TermSymbol(name, owner, flags | Flag.Synthetic).withInfo(type);
}

export function valDef(symbol: TermSymbol, value: Expr): ValDef {
  return { kind: 'val', span: value.span, symbol, value };
}

/** The reference at the head of a call: the `f` of `f[T](a)(b)`. */
export function calleeOf(tree: Expr): Expr {
  while (tree.kind === 'apply' || tree.kind === 'typeApply') tree = tree.fun;
  return tree;
}

export function symbolOf(tree: Expr): TermSymbol | undefined {
  const callee = calleeOf(tree);
  return callee.kind === 'ident' || callee.kind === 'select' ? callee.symbol : undefined;
}
