/** Types. Inside a pattern, a type argument that starts in lower case binds a type variable. */
import { maxArity } from '../../types/definitions.ts';
import { Name } from '../../types/names.ts';
import * as make from '../make.ts';
import * as problems from '../problems.ts';
import { isVariableName } from '../scanner/characters.ts';
import { literals, names, tokenSet, typeStarts } from '../scanner/tokens.ts';
import type { Expr, TypeDef, TypeTree, ValDef } from '../trees.ts';
import { parseAnnotations } from './modifiers.ts';
import { atNegativeNumber, parseLiteral } from './literals.ts';
import { type Operator, OperatorStack } from './operators.ts';
import { type Parser, spanOf } from './parser.ts';
import { parsePath } from './paths.ts';
import { parseRefinement } from './statements.ts';

const pathStarts = tokenSet(...names, 'this', 'super');

export function parseType(p: Parser, inPattern = false): TypeTree {
  p.descend();
  const unbound = p.wildcards.length;
  const type = parseFunctionType(p, inPattern);
  if (type.kind !== 'wildcardType') p.wildcards.length = unbound;
  p.ascend();
  return type;
}

export function parseTypeAnnotation(p: Parser): TypeTree | undefined {
  return p.skip(':') ? parseType(p) : undefined;
}

function parseFunctionType(p: Parser, inPattern: boolean): TypeTree {
  const { start } = p.token;
  let first: TypeTree | undefined;
  if (p.at('(')) {
    const parseElement = (): TypeTree => (inPattern ? parseTypeArgument(p, true) : parseParamType(p));
    const elements = p.enclosed('(', () => (p.at(')') ? [] : p.commaSeparated(parseElement)), []);
    if (p.at('=>')) return functionType(p, start, elements, inPattern);
    first = parseSimpleTypeRest(p, start, tupleType(p, start, elements), inPattern);
  }
  const type = parseInfixType(p, inPattern, first);
  if (p.at('=>')) return functionType(p, start, [type], inPattern);
  if (!p.skip('forSome')) return type;
  const declarations = parseRefinement(p).filter((declaration): declaration is TypeDef | ValDef => {
    const isAllowed = declaration.kind === 'val' || (declaration.kind === 'type' && !declaration.alias);
    if (!isAllowed) p.complain(declaration.span, problems.illegalExistentialClause);
    return isAllowed;
  });
  return { kind: 'existentialType', span: p.spanFrom(start), underlying: type, declarations };
}

function functionType(p: Parser, start: number, params: readonly TypeTree[], inPattern: boolean): TypeTree {
  const arrow = p.next();
  const result = parseType(p, inPattern);
  const span = p.spanFrom(start, arrow.start);
  for (const param of params)
    if (param.kind === 'repeatedType') p.complain(param.span, problems.misplacedParamType('repeatedType'));
  if (params.length <= maxArity) return { kind: 'functionType', span, params, result };
  p.complain(span, problems.tooManyElements('function', params.length));
  return { kind: 'invalid', span };
}

function tupleType(p: Parser, start: number, elements: readonly TypeTree[]): TypeTree {
  const span = p.spanFrom(start);
  for (const { kind, span: where } of elements) {
    if (kind === 'byNameType' || kind === 'repeatedType') p.complain(where, problems.misplacedParamType(kind));
  }
  if (elements.length === 1) return elements[0];
  if (elements.length > 1 && elements.length <= maxArity) return { kind: 'tupleType', span, elements };
  p.complain(span, elements.length === 0 ? problems.unitAsType : problems.tooManyElements('tuple', elements.length));
  return { kind: 'invalid', span };
}

/** A type, `=> T` or `T*`. */
export function parseParamType(p: Parser): TypeTree {
  const { start } = p.token;
  const isByName = p.skip('=>');
  const underlying = parseType(p);
  if (isByName) return { kind: 'byNameType', span: p.spanFrom(start), underlying };
  return p.atWord('*') && p.skip('name') ? { kind: 'repeatedType', span: p.spanFrom(start), underlying } : underlying;
}

/** All operators of types have the same precedence. */
export function parseInfixType(p: Parser, inPattern = false, first?: TypeTree): TypeTree {
  const atOperator = (): boolean => p.atAny(names) && (!p.atWord('*') || typeStarts.has(p.peek().kind));
  const unbound = p.wildcards.length;
  let operand = parseCompoundType(p, inPattern, first);
  if (!atOperator()) return operand;
  const stack = new OperatorStack<TypeTree>(p, (left, operator, right) => infixType(p, left, operator, right));
  while (atOperator()) {
    stack.push(operand, { token: p.next() }, 0);
    p.skipNewlineBefore(typeStarts);
    operand = parseCompoundType(p, inPattern);
  }
  p.wildcards.length = unbound;
  return stack.finish(operand);
}

function infixType(p: Parser, left: TypeTree, { token }: Operator, right: TypeTree): TypeTree {
  const span = make.between(left.span, right.span, token.start);
  if (p.dialect.source3 && token.text === '&')
    return { kind: 'compoundType', span, parents: [left, right], declarations: [] };
  return {
    kind: 'appliedType',
    span,
    constructor: { kind: 'typeIdent', span: spanOf(token), name: token.text },
    args: [left, right],
  };
}

export function parseCompoundType(p: Parser, inPattern: boolean, first?: TypeTree): TypeTree {
  const start = first?.span.start ?? p.token.start;
  const parents: TypeTree[] = [];
  if (first || !p.at('{')) {
    parents.push(parseAnnotatedType(p, inPattern, first));
    while (p.skip('with')) parents.push(parseAnnotatedType(p, inPattern));
  }
  p.skipNewlineBefore('{');
  if (parents.length === 1 && !p.at('{')) return parents[0];
  const declarations = p.at('{') ? parseRefinement(p) : [];
  return { kind: 'compoundType', span: p.spanFrom(start), parents, declarations };
}

export function parseAnnotatedType(p: Parser, inPattern = false, first?: TypeTree): TypeTree {
  const underlying = first ?? parseSimpleType(p, inPattern);
  if (!p.at('@')) return underlying;
  const annotations = parseAnnotations(p, false);
  return {
    kind: 'annotatedType',
    span: p.spanFrom(underlying.span.start, underlying.span.point),
    underlying,
    annotations,
  };
}

export function parseSimpleType(p: Parser, inPattern = false): TypeTree {
  const { start, kind } = p.token;
  if ((literals.has(kind) && kind !== 'null' && kind !== 'interpolator' && kind !== 'symbol') || atNegativeNumber(p)) {
    const value = parseLiteral(p);
    return { kind: 'singletonType', span: value.span, value };
  }
  if (p.dialect.source3 && (p.atWord('+') || p.atWord('-')) && p.peek().kind === '_') {
    const name = `${p.next().text}${p.next().text}`;
    return { kind: 'typeIdent', span: p.spanFrom(start), name };
  }
  let type: TypeTree;
  if (kind === '(') {
    const elements = p.enclosed(
      '(',
      () => (p.at(')') ? [] : p.commaSeparated(() => parseTypeArgument(p, inPattern))),
      [],
    );
    type = tupleType(p, start, elements);
  } else if (kind === '_' || p.atWord('?')) {
    p.wildcards.push(spanOf(p.next()));
    const bounds = parseBounds(p);
    type = { kind: 'wildcardType', span: p.spanFrom(start), ...bounds };
  } else if (pathStarts.has(kind)) {
    type = typeOfPath(p, parsePath(p));
  } else {
    return p.expected('a type');
  }
  return parseSimpleTypeRest(p, start, type, inPattern);
}

function typeOfPath(p: Parser, path: Expr): TypeTree {
  const { span } = path;
  if (p.skip('.') && p.skip('type'))
    return { kind: 'singletonType', span: p.spanFrom(span.start, span.point), value: path };
  if (path.kind === 'ident') return { kind: 'typeIdent', span, name: path.name };
  if (path.kind === 'select') return { kind: 'typeSelect', span, qualifier: path.qualifier, name: path.name };
  return p.expected('`.type`');
}

function parseSimpleTypeRest(p: Parser, start: number, first: TypeTree, inPattern: boolean): TypeTree {
  for (let type = first; ;) {
    if (p.skip('#')) {
      const point = p.token.start;
      const name = p.name();
      const span = p.spanFrom(start, point);
      type =
        name === Name.missing ? { kind: 'invalid', span } : { kind: 'typeProjection', span, qualifier: type, name };
    } else if (p.at('[')) {
      const unbound = p.wildcards.length;
      const args = parseTypeArguments(p, inPattern);
      p.wildcards.length = unbound;
      type = { kind: 'appliedType', span: p.spanFrom(start, type.span.point), constructor: type, args };
    } else {
      return type;
    }
  }
}

export function parseTypeArguments(p: Parser, inPattern = false): TypeTree[] {
  return p.enclosed('[', () => p.commaSeparated(() => parseTypeArgument(p, inPattern)), []);
}

function parseTypeArgument(p: Parser, inPattern: boolean): TypeTree {
  const isPlainName = p.at('name');
  const type = parseType(p, inPattern);
  const binds = inPattern && isPlainName && type.kind === 'typeIdent' && isVariableName(type.name);
  return binds ? { kind: 'typeVariable', span: type.span, name: type.name } : type;
}

export function parseBounds(p: Parser): Pick<TypeDef, 'lower' | 'upper'> {
  return { lower: p.skip('>:') ? parseType(p) : undefined, upper: p.skip('<:') ? parseType(p) : undefined };
}
