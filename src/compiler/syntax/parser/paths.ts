/** Paths: `a.b.c`, `C.this.x`, `C.super[T].x`. */
import * as make from '../make.ts';
import { names } from '../scanner/tokens.ts';
import type { Expr } from '../trees.ts';
import type { Parser } from './parser.ts';

/** A name, a `this`, or a member of `super`. */
export function parsePathStart(p: Parser): Expr {
  const { start } = p.token;
  let qualifier: string | undefined;
  if (!p.at('this') && !p.at('super')) {
    qualifier = p.name();
    const isQualifier = p.at('.') && (p.peek().kind === 'this' || p.peek().kind === 'super');
    if (!isQualifier) return make.ident(p.spanFrom(start), qualifier);
    p.next();
  }
  const keyword = p.next();
  if (keyword.kind === 'this') return { kind: 'this', span: p.spanFrom(start, keyword.start), qualifier };
  const parent = p.at('[') ? p.enclosed('[', () => p.name(), undefined) : undefined;
  const base: Expr = { kind: 'super', span: p.spanFrom(start, keyword.start), qualifier, parent };
  return p.expect('.') ? parseSelection(p, base, start) : { kind: 'invalid', span: base.span };
}

/** The name after a dot. */
export function parseSelection(p: Parser, qualifier: Expr, start: number): Expr {
  // Where the name is still to be typed, completion looks for the selection right after the dot.
  const point = p.atAny(names) ? p.token.start : p.spanFrom(start).end;
  const name = p.name();
  return make.select(p.spanFrom(start, point), qualifier, name);
}

/** It stops before `.type`. */
export function parsePath(p: Parser): Expr {
  const { start } = p.token;
  let path = parsePathStart(p);
  while (p.at('.') && p.peek().kind !== 'type') {
    p.next();
    path = parseSelection(p, path, start);
  }
  return path;
}
