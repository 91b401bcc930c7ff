/** Infix, prefix and postfix operations, and the simple expressions between them. */
import type { Span } from '../../source.ts';
import { maxArity } from '../../types/definitions.ts';
import { Flag } from '../../types/flags.ts';
import * as make from '../make.ts';
import * as problems from '../problems.ts';
import { expressionStarts, literals, names, simpleExpressionStarts } from '../scanner/tokens.ts';
import type { Expr } from '../trees.ts';
import { parseCases } from './control.ts';
import { parseExpression } from './expressions.ts';
import { atNegativeNumber, parseInterpolation, parseLiteral } from './literals.ts';
import { isRightAssociative, type Operator, OperatorStack } from './operators.ts';
import { type Parser, spanOf } from './parser.ts';
import { parsePathStart, parseSelection } from './paths.ts';
import { parseBlockContents } from './statements.ts';
import { parseNew } from './templates.ts';
import { parseTypeArguments } from './types.ts';
import { parseXmlLiteral } from './xml.ts';

/** Whether `(a, b)` is a tuple, two arguments or two parameters depends on what is around it. */
export type Operand = Expr | { readonly kind: 'parentheses'; readonly span: Span; readonly elements: readonly Expr[] };

/** Imports are resolved only later, so a file that mentions the feature counts as importing it. */
const enablesPostfix = /postfixOps|language[.:][_*]/;

export function withoutParentheses(p: Parser, operand: Operand): Expr {
  if (operand.kind !== 'parentheses') return operand;
  const { span, elements } = operand;
  if (elements.length <= maxArity) return make.tuple(span, elements);
  p.complain(span, problems.tooManyElements('tuple', elements.length));
  return { kind: 'invalid', span };
}

export function parseOperation(p: Parser): Operand {
  let operand = parsePrefixOperation(p);
  if (!p.atAny(names)) return operand;
  const stack = new OperatorStack<Operand>(p, (left, operator, right) => infixOperation(p, left, operator, right));
  while (p.atAny(names)) {
    const operator: Operator = { token: p.next(), typeArgs: p.at('[') ? parseTypeArguments(p) : undefined };
    p.skipNewlineBefore(expressionStarts);
    if (!p.atAny(expressionStarts)) return postfixOperation(p, withoutParentheses(p, stack.finish(operand)), operator);
    stack.push(operand, operator);
    operand = parsePrefixOperation(p);
  }
  return stack.finish(operand);
}

function method(span: Span, receiver: Expr, { token, typeArgs }: Operator): Expr {
  const fun = make.select(span, receiver, token.text);
  return typeArgs ? { kind: 'typeApply', span, fun, args: typeArgs } : fun;
}

function postfixOperation(p: Parser, value: Expr, operator: Operator): Expr {
  const { token } = operator;
  const span = p.spanFrom(value.span.start, token.start);
  if (p.dialect.source3 && token.text === '*' && p.at(')')) return { kind: 'spread', span, value };
  if (p.dialect.postfixOps || enablesPostfix.test(p.text)) return method(span, value, operator);
  p.complain(spanOf(token), problems.postfixOperator(token.text));
  return { kind: 'invalid', span };
}

function infixOperation(p: Parser, left: Operand, operator: Operator, right: Operand): Expr {
  const { token } = operator;
  const span = make.between(left.span, right.span, token.start);
  if (isRightAssociative(operator)) {
    const fun = method({ ...span, start: token.start }, withoutParentheses(p, right), operator);
    return { kind: 'apply', span, fun, args: [withoutParentheses(p, left)], style: 'rightInfix' };
  }
  const fun = method({ ...span, end: token.end }, withoutParentheses(p, left), operator);
  const isArgumentList = right.kind === 'parentheses' && right.elements.length > 0;
  const args = isArgumentList ? right.elements.map(asArgument) : [withoutParentheses(p, right)];
  return { kind: 'apply', span, fun, args, style: 'infix' };
}

function asArgument(tree: Expr): Expr {
  if (tree.kind !== 'assign' || tree.target.kind !== 'ident') return tree;
  return { kind: 'named', span: tree.span, name: tree.target.name, value: tree.value };
}

function parsePrefixOperation(p: Parser): Operand {
  const { kind, text, start } = p.token;
  const isPrefix =
    kind === 'name' && text.length === 1 && '+-~!'.includes(text) && simpleExpressionStarts.has(p.peek().kind);
  if (!isPrefix || atNegativeNumber(p)) return parseSimpleExpression(p);
  p.next();
  const operand = withoutParentheses(p, parseSimpleExpression(p));
  return make.select(p.spanFrom(start), operand, `unary_${text}`);
}

function parseSimpleExpression(p: Parser): Operand {
  const { start } = p.token;
  let canApply = !p.at('{') && !p.at('new');
  for (let tree = parseAtom(p); ; canApply = true) {
    if (canApply) p.skipNewlineBefore('{');
    const point = p.token.start;
    if (p.skip('.')) {
      tree = parseSelection(p, withoutParentheses(p, tree), start);
    } else if (p.at('[')) {
      const fun = withoutParentheses(p, tree);
      const args = parseTypeArguments(p);
      tree = { kind: 'typeApply', span: p.spanFrom(start, point), fun, args };
    } else if (canApply && (p.at('(') || p.at('{'))) {
      const fun = withoutParentheses(p, tree);
      const args = parseArguments(p);
      tree = make.apply(p.spanFrom(start, point), fun, args);
    } else if (p.skip('_')) {
      return { kind: 'methodValue', span: p.spanFrom(start, tree.span.point), method: withoutParentheses(p, tree) };
    } else {
      return tree;
    }
  }
}

function parseAtom(p: Parser): Operand {
  const { kind, start } = p.token;
  if (kind === 'interpolator') {
    const { span, fun, args } = parseInterpolation(p, () => parseSplice(p));
    return make.apply(span, fun, args);
  }
  if (literals.has(kind) || atNegativeNumber(p)) return parseLiteral(p);
  switch (kind) {
    case 'name':
    case 'quotedName':
    case 'this':
    case 'super':
      return parsePathStart(p);
    case '_': {
      const placeholder = make.param(spanOf(p.next()), p.fresh('x$'), undefined, Flag.Synthetic);
      p.placeholders.push(placeholder);
      return make.ident(placeholder.span, placeholder.name);
    }
    case '(': {
      const elements = p.enclosed('(', () => (p.at(')') ? [] : p.commaSeparated(() => parseExpression(p))), []);
      return { kind: 'parentheses', span: p.spanFrom(start), elements };
    }
    case '{':
      return parseBlock(p);
    case 'new':
      return parseNew(p);
    case 'xml':
      return parseXmlLiteral(p);
    default:
      return p.fail(problems.expectedExpression(p.token));
  }
}

function parseSplice(p: Parser): Expr {
  if (p.at('{')) return parseExpression(p);
  return p.at('name') || p.at('this') ? parsePathStart(p) : p.expected('a name or a block after `$`');
}

/** `{ statements }` or `{ cases }` */
export function parseBlock(p: Parser): Expr {
  const opening = spanOf(p.token);
  if (p.peek().kind === 'case') {
    const cases = p.enclosed('{', () => parseCases(p), []);
    return { kind: 'caseLambda', span: p.spanFrom(opening.start), cases, synthetic: false };
  }
  const isEmpty = p.peek().kind === '}';
  const contents = p.enclosed<Expr>('{', () => parseBlockContents(p), { kind: 'invalid', span: opening });
  const isOwn = isEmpty || (contents.kind === 'block' && contents.statements.length > 0);
  return isOwn ? { ...contents, span: p.spanFrom(opening.start) } : contents;
}

export function parseArguments(p: Parser): Expr[] {
  if (p.at('{')) return [parseBlock(p)];
  const parseArgument = (): Expr => (p.atAny(names) ? asArgument(parseExpression(p)) : parseExpression(p));
  const parseList = (): Expr[] => {
    if (p.atWord('using') && expressionStarts.has(p.peek().kind)) p.next();
    return p.at(')') ? [] : p.commaSeparated(parseArgument);
  };
  return p.enclosed('(', parseList, []);
}

export function parseArgumentLists(p: Parser): Expr[][] {
  const lists: Expr[][] = [];
  while (p.at('(')) lists.push(parseArguments(p));
  return lists;
}
