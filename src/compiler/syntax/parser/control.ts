/** The expressions that begin with a keyword, and `case` clauses. */
import { desugarFor, type Enumerator } from '../desugar/comprehensions.ts';
import * as problems from '../problems.ts';
import { expressionStarts, separators } from '../scanner/tokens.ts';
import type { Case, Expr } from '../trees.ts';
import { parseExpression } from './expressions.ts';
import { parseOperation, withoutParentheses } from './operations.ts';
import { type Parser, spanOf } from './parser.ts';
import { asDefinedPattern, parsePattern, parseTypedPattern } from './patterns.ts';
import { parseBlockContents } from './statements.ts';

export function parseControl(p: Parser): Expr | undefined {
  const { kind, start } = p.token;
  switch (kind) {
    case 'if':
      return parseIf(p);
    case 'try':
      return parseTry(p);
    case 'for':
      return parseFor(p);
    case 'while': {
      p.next();
      const condition = parseCondition(p);
      p.skipNewlines();
      const body = parseExpression(p);
      return { kind, span: p.spanFrom(start), condition, body, bodyFirst: false };
    }
    case 'do': {
      p.next();
      const body = parseExpression(p);
      if (p.atAny(separators)) p.next();
      p.expect('while');
      const condition = parseCondition(p);
      return { kind: 'while', span: p.spanFrom(start), condition, body, bodyFirst: true };
    }
    case 'return': {
      p.next();
      const value = p.atAny(expressionStarts) ? parseExpression(p) : undefined;
      return { kind, span: p.spanFrom(start), value };
    }
    case 'throw': {
      p.next();
      const value = parseExpression(p);
      return { kind, span: p.spanFrom(start), value };
    }
    default:
      return undefined;
  }
}

function parseCondition(p: Parser): Expr {
  return p.enclosed<Expr>('(', () => parseExpression(p), { kind: 'invalid', span: spanOf(p.token) });
}

/** A chain of `else if` may be long, so it is a loop. */
function parseIf(p: Parser): Expr {
  const links: { readonly start: number; readonly condition: Expr; readonly thenBranch: Expr }[] = [];
  let hasElse: boolean;
  do {
    const { start } = p.next();
    const condition = parseCondition(p);
    p.skipNewlines();
    links.push({ start, condition, thenBranch: parseExpression(p) });
    hasElse = p.skip('else');
  } while (hasElse && p.at('if'));
  return links.reduceRight<Expr | undefined>(
    (elseBranch, { start, condition, thenBranch }) => ({
      kind: 'if',
      span: p.spanFrom(start),
      condition,
      thenBranch,
      elseBranch,
    }),
    hasElse ? parseExpression(p) : undefined,
  ) as Expr;
}

function parseTry(p: Parser): Expr {
  const keyword = p.next();
  const body = parseExpression(p);
  const handler = p.skip('catch') ? parseExpression(p) : undefined;
  const finalizer = p.skip('finally') ? parseExpression(p) : undefined;
  if (!handler && !finalizer) p.complain(spanOf(keyword), problems.uselessTry);
  return { kind: 'try', span: p.spanFrom(keyword.start), body, handler, finalizer };
}

export function parseCases(p: Parser): Case[] {
  const cases: Case[] = [];
  if (!p.at('case')) {
    p.expected('`case`');
    while (!p.at('case') && !p.at('}') && !p.at('end')) {
      p.skipStatement();
      if (p.atAny(separators)) p.next();
    }
  }
  while (p.at('case')) {
    const { start } = p.next();
    const pattern = parsePattern(p);
    const guard = p.at('if') ? parseGuard(p) : undefined;
    const point = p.token.start;
    p.expect('=>');
    const body = parseBlockContents(p);
    cases.push({ kind: 'case', span: p.spanFrom(start, point), pattern, guard, body });
  }
  return cases;
}

function parseGuard(p: Parser): Expr {
  p.next();
  return withoutParentheses(p, parseOperation(p));
}

function parseFor(p: Parser): Expr {
  const { start } = p.next();
  const [first, ...rest] = p.enclosed(p.at('{') ? '{' : '(', () => parseEnumerators(p), []);
  p.skipNewlines();
  const yields = p.skip('yield');
  const body = parseExpression(p);
  const span = p.spanFrom(start);
  return first?.kind === 'generator'
    ? desugarFor({ span, first, rest, body, yields }, p.fresh)
    : { kind: 'invalid', span };
}

function parseEnumerators(p: Parser): Enumerator[] {
  const enumerators = [parseBinding(p, true)];
  for (;;) {
    const isSeparated = p.atAny(separators) && p.next();
    if (p.at('if')) enumerators.push({ kind: 'guard', condition: parseGuard(p) });
    else if (isSeparated) enumerators.push(parseBinding(p, false));
    else return enumerators;
  }
}

function parseBinding(p: Parser, isFirst: boolean): Enumerator {
  const { start } = p.token;
  const keyword = p.at('val') || p.at('case') ? p.next() : undefined;
  const pattern = parseTypedPattern(p);
  const point = p.token.start;
  const isDefinition = !isFirst && keyword?.kind !== 'case' && p.skip('=');
  if (!isDefinition && !p.expect('<-')) p.skip('=');
  if (keyword?.kind === 'val') {
    p.complain(
      spanOf(keyword),
      isDefinition ? problems.deprecatedSyntax('`val` in a `for`', 'name = value') : problems.valInGenerator,
    );
  }
  const value = parseExpression(p);
  const span = p.spanFrom(start, point);
  if (isDefinition) return { kind: 'definition', span, pattern, value };
  return { kind: 'generator', span, pattern: keyword ? pattern : asDefinedPattern(pattern), value };
}
