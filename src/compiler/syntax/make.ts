/** Shorthands for the trees that desugaring builds. */
import type { Span } from '../source.ts';
import { type Constant, unitConstant } from '../types/constants.ts';
import { Flag, type Flags } from '../types/flags.ts';
import { Name } from '../types/names.ts';
import type {
  Apply,
  Expr,
  Ident,
  Lambda,
  Literal,
  Modifiers,
  Param,
  Pattern,
  Select,
  Statement,
  TypeTree,
} from './trees.ts';

export function modifiers(flags: Flags): Modifiers {
  return { flags, qualifier: undefined, annotations: [] };
}

export function withFlags(base: Modifiers, flags: Flags): Modifiers {
  return { ...base, flags: base.flags | flags };
}

export function between(first: Span, last: Span, point: number): Span {
  return { start: first.start, point, end: last.end };
}

export function literal(span: Span, constant: Constant): Literal {
  return { kind: 'literal', span, constant };
}

export function unit(span: Span): Literal {
  return literal(span, unitConstant);
}

export function string(span: Span, value: string): Literal {
  return literal(span, { tag: 'string', value });
}

export function ident(span: Span, name: string): Ident {
  return { kind: 'ident', span, name };
}

export function select(span: Span, qualifier: Expr, name: string): Select {
  return { kind: 'select', span, qualifier, name };
}

export function apply(span: Span, fun: Expr, args: readonly Expr[]): Apply {
  return { kind: 'apply', span, fun, args, style: 'plain' };
}

/** `_root_.a.b`, which nothing in a program can shadow. */
export function rooted(span: Span, ...path: readonly string[]): Expr {
  return path.reduce<Expr>((qualifier, name) => select(span, qualifier, name), ident(span, Name.rootPackage));
}

export function scalaType(span: Span, name: string): TypeTree {
  return { kind: 'typeSelect', span, qualifier: rooted(span, 'scala'), name };
}

/** `new type(args)(args)`; without any argument list, `new type()`. */
export function instantiate(span: Span, type: TypeTree, argLists: readonly (readonly Expr[])[]): Expr {
  const lists = argLists.length > 0 ? argLists : [[]];
  return lists.reduce<Expr>((fun, args) => apply(span, fun, args), { kind: 'new', span, type });
}

export function tuple(span: Span, elements: readonly Expr[]): Expr {
  return elements.length > 1 ? { kind: 'tuple', span, elements } : (elements[0] ?? unit(span));
}

export function param(span: Span, name: string, type: TypeTree | undefined, flags: Flags = 0): Param {
  return { kind: 'param', span, modifiers: modifiers(Flag.Param | flags), name, type, defaultValue: undefined };
}

export function lambda(span: Span, params: readonly Param[], body: Expr): Lambda {
  return { kind: 'lambda', span, params, body };
}

export function isExpression(statement: Statement): statement is Expr {
  const { kind } = statement;
  return kind !== 'val' && kind !== 'def' && kind !== 'type' && kind !== 'class' && kind !== 'import';
}

export function block(span: Span, statements: readonly Statement[]): Expr {
  const last = statements.at(-1);
  if (!last) return unit(span);
  if (!isExpression(last))
    return { kind: 'block', span, statements, result: unit({ ...span, point: last.span.point }) };
  return statements.length === 1 ? last : { kind: 'block', span, statements: statements.slice(0, -1), result: last };
}

export function bind(span: Span, name: string, pattern: Pattern = { kind: 'wildcardPattern', span }): Pattern {
  return { kind: 'bindPattern', span, name, pattern };
}
