/** Sequences of statements: files, packages, class bodies, refinements and blocks. Recovery from errors happens here. */
import { Name } from '../../types/names.ts';
import * as make from '../make.ts';
import * as problems from '../problems.ts';
import {
  declarationStarts,
  definitionStarts,
  expressionStarts,
  names,
  separators,
  tokenSet,
} from '../scanner/tokens.ts';
import type { ClassDef, Definition, Expr, PackageDef, Statement, TopLevelStatement } from '../trees.ts';
import { parseDefinition, type Surroundings } from './definitions.ts';
import { parseExpression } from './expressions.ts';
import { parseImports } from './imports.ts';
import { atSoftModifier } from './modifiers.ts';
import { type Parser, spanOf } from './parser.ts';
import { parseClass } from './templates.ts';

const parameterStarts = tokenSet(...names, '_', '(');

/** `parseOne` gives nothing where no statement starts. No `_` can reach out of a statement. */
function parseSequence<T>(p: Parser, what: string, parseOne: () => readonly T[] | undefined, endsAtCase = false): T[] {
  const { placeholders, wildcards } = p;
  p.placeholders = [];
  p.wildcards = [];
  const statements: T[] = [];
  const atEnd = (): boolean => p.at('}') || p.at('end') || (endsAtCase && p.at('case'));
  while (!atEnd()) {
    if (p.atAny(separators)) {
      p.next();
      continue;
    }
    const parsed = parseOne();
    if (parsed) statements.push(...parsed);
    if (!parsed || !(atEnd() || p.atAny(separators))) {
      p.fail(parsed ? problems.expectedStatementEnd(p.token) : problems.expected(what, p.token));
      p.skipStatement();
    }
  }
  for (const { span } of p.placeholders) p.complain(span, problems.unboundPlaceholder);
  for (const span of p.wildcards) p.complain(span, problems.unboundWildcard);
  p.placeholders = placeholders;
  p.wildcards = wildcards;
  return statements;
}

function atDefinition(p: Parser): boolean {
  return p.atAny(definitionStarts) || atSoftModifier(p);
}

export function parseBlockStatements(p: Parser): Statement[] {
  const parseOne = (): Statement[] | undefined => {
    if (p.at('import')) return parseImports(p);
    const atImplicitLambda = p.at('implicit') && parameterStarts.has(p.peek().kind);
    if (!atImplicitLambda && atDefinition(p)) return parseDefinition(p, { place: 'block' });
    return atImplicitLambda || p.atAny(expressionStarts) ? [parseExpression(p, 'block')] : undefined;
  };
  return parseSequence(p, 'a statement', parseOne, true);
}

/** The statements up to a `}` or the next `case`, as one expression. */
export function parseBlockContents(p: Parser): Expr {
  const before = p.spanFrom(0).end;
  const { start } = p.token;
  const statements = parseBlockStatements(p);
  return make.block(p.spanFrom(statements.length > 0 ? start : before), statements);
}

export function parseTemplateStatements(p: Parser, surroundings: Surroundings): Statement[] {
  return parseSequence<Statement>(p, 'a definition or an expression', () => {
    if (p.at('import')) return parseImports(p);
    if (atDefinition(p)) return parseDefinition(p, surroundings);
    return p.atAny(expressionStarts) ? [parseExpression(p, 'template')] : undefined;
  });
}

export function parseRefinement(p: Parser): Definition[] {
  const parseOne = (): Definition[] | undefined =>
    p.atAny(declarationStarts) ? parseDefinition(p, { place: 'refinement' }) : undefined;
  return p.enclosed('{', () => parseSequence(p, 'a declaration', parseOne), []);
}

export function parseFile(p: Parser): PackageDef {
  const statements = parseTopLevel(p, true);
  while (!p.at('end')) {
    p.fail(problems.unmatchedBrace);
    p.next();
    statements.push(...parseTopLevel(p, false));
  }
  return { kind: 'package', span: { start: 0, point: 0, end: p.text.length }, path: [], statements };
}

/** A `package` clause without braces can come only at the start of a file, and holds all the rest. */
function parseTopLevel(p: Parser, atFileStart: boolean): TopLevelStatement[] {
  let isFirst = atFileStart;
  return parseSequence<TopLevelStatement>(p, 'a class, a trait or an object', () => {
    const allowsClause = isFirst;
    isFirst = false;
    if (p.at('package')) return [parsePackage(p, allowsClause)];
    if (p.at('import')) return parseImports(p);
    if (atDefinition(p)) {
      return parseDefinition(p, { place: 'package' }).filter((definition): definition is ClassDef => {
        if (definition.kind !== 'class') p.complain(definition.span, problems.outsideClass('definition'));
        return definition.kind === 'class';
      });
    }
    if (p.atAny(expressionStarts)) p.fail(problems.outsideClass('expression'));
    return undefined;
  });
}

function parsePackage(p: Parser, allowsClause: boolean): PackageDef {
  const keyword = p.next();
  const { start } = keyword;
  const point = p.token.start;
  if (p.at('object')) {
    const definition = parseClass(p, start, make.modifiers(0));
    return {
      kind: 'package',
      span: definition.span,
      path: [definition.name],
      statements: [{ ...definition, name: Name.packageObject }],
    };
  }
  const path = [p.name()];
  while (p.skip('.')) path.push(p.name());
  p.skipNewlineBefore('{');
  if (!p.at('{') && !allowsClause) p.complain(spanOf(keyword), problems.latePackageClause);
  p.descend();
  const statements = p.at('{') ? p.enclosed('{', () => parseTopLevel(p, false), []) : parseTopLevel(p, true);
  p.ascend();
  return { kind: 'package', span: p.spanFrom(start, point), path, statements };
}
