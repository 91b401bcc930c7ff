/** The methods of the primitive classes, as the IR's operators. */
import * as b from '../../../ir/builders.ts';
import type { BinaryOperator, UnaryOperator } from '../../../ir/operators.ts';
import type * as ir from '../../../ir/trees.ts';
import { type Erased, Primitive } from '../erasure.ts';
import type { Value } from './frame.ts';
import { and, not, or } from './runtime.ts';

const { byte, short, char, int, long, float, double, boolean } = Primitive;

const NAMES: ReadonlyMap<Erased, string> = new Map([
  [byte, 'Byte'],
  [short, 'Short'],
  [char, 'Char'],
  [int, 'Int'],
  [long, 'Long'],
  [float, 'Float'],
  [double, 'Double'],
]);
const CONVERSIONS: ReadonlyMap<string, Erased> = new Map([...NAMES].map(([erased, name]) => [`to${name}`, erased]));

const ARITHMETIC: Readonly<Record<string, string>> = { '+': 'Add', '-': 'Sub', '*': 'Mul', '/': 'Div', '%': 'Rem' };
const BITWISE: Readonly<Record<string, string>> = { '|': 'Or', '&': 'And', '^': 'Xor' };
const SHIFTS: Readonly<Record<string, string>> = { '<<': 'Shl', '>>>': 'Shr', '>>': 'Sar' };
const COMPARISONS: Readonly<Record<string, string>> = {
  '==': 'Eq',
  '!=': 'Ne',
  '<': 'Lt',
  '<=': 'Le',
  '>': 'Gt',
  '>=': 'Ge',
};

export function isNumeric(erased: Erased): boolean {
  return NAMES.has(erased);
}

function isFloating(erased: Erased): boolean {
  return erased === float || erased === double;
}

export function convertNumber(tree: ir.Tree, from: Erased, to: Erased): ir.Tree {
  if (from === to) return tree;
  if (tree.kind === 'IntLiteral' && to === double) return b.doubleLiteral(tree.value);
  if (tree.kind === 'IntLiteral' && to === long) return b.longLiteral(BigInt(tree.value));
  const via = stepBetween(from, to);
  if (via) return convertNumber(convertNumber(tree, from, via), via, to);
  return b.unaryOp(`${NAMES.get(from)}To${NAMES.get(to)}` as UnaryOperator, tree);
}

/** The IR converts the small types only to and from `int`, and `float` mostly through `double`. */
function stepBetween(from: Erased, to: Erased): Erased | undefined {
  const isSmall = (erased: Erased): boolean => erased === byte || erased === short || erased === char;
  if (from === float) return to === double ? undefined : double;
  if (isSmall(from)) return to === int ? undefined : int;
  if (isSmall(to)) return from === int ? undefined : int;
  return from === int && to === float ? double : undefined;
}

/** The type in which an operation on these operands is carried out. */
function promoted(...operands: Erased[]): Erased {
  return [double, float, long].find((wide) => operands.includes(wide)) ?? int;
}

function operator(type: Erased, name: string): BinaryOperator {
  return `${NAMES.get(type)}${name}` as BinaryOperator;
}

export function unaryPrimitive(name: string, { tree, erased }: Value): Value | undefined {
  if (erased === boolean) return name === 'unary_!' ? { tree: not(tree), erased } : undefined;
  if (!isNumeric(erased)) return undefined;
  const target = CONVERSIONS.get(name);
  if (target) return { tree: convertNumber(tree, erased, target), erased: target };
  const type = promoted(erased);
  const operand = convertNumber(tree, erased, type);
  const withConstant = (value: number, operation: string): Value => {
    const constant = type === float ? b.floatLiteral(value) : convertNumber(b.intLiteral(value), int, type);
    return { tree: b.binaryOp(operator(type, operation), constant, operand), erased: type };
  };
  switch (name) {
    case 'unary_+':
      return { tree: operand, erased: type };
    case 'unary_-':
      // Subtracting from zero would lose the sign of a floating zero.
      return isFloating(type) ? withConstant(-1, 'Mul') : withConstant(0, 'Sub');
    case 'unary_~':
      return isFloating(type) ? undefined : withConstant(-1, 'Xor');
    default:
      return undefined;
  }
}

export function binaryPrimitive(name: string, left: Value, right: Value, pos?: ir.Position): Value | undefined {
  if (left.erased === boolean && right.erased === boolean) {
    const tree = logical(name, left.tree, right.tree);
    return tree && { tree, erased: boolean };
  }
  if (!isNumeric(left.erased) || !isNumeric(right.erased)) return undefined;
  const as = ({ tree, erased }: Value, type: Erased): ir.Tree => convertNumber(tree, erased, type);
  const isIntegral = !isFloating(left.erased) && !isFloating(right.erased);
  if (isIntegral && Object.hasOwn(SHIFTS, name)) {
    const type = promoted(left.erased);
    return { tree: b.binaryOp(operator(type, SHIFTS[name]), as(left, type), as(right, int)), erased: type };
  }
  const type = promoted(left.erased, right.erased);
  if (Object.hasOwn(COMPARISONS, name)) {
    const compared = type === float ? double : type;
    const [lhs, rhs] = [left, right].map((operand) => convertNumber(as(operand, type), type, compared));
    return { tree: b.binaryOp(operator(compared, COMPARISONS[name]), lhs, rhs), erased: boolean };
  }
  const operation = Object.hasOwn(ARITHMETIC, name)
    ? ARITHMETIC[name]
    : isIntegral && Object.hasOwn(BITWISE, name) && BITWISE[name];
  if (!operation) return undefined;
  return { tree: b.binaryOp(operator(type, operation), as(left, type), as(right, type), pos), erased: type };
}

function logical(name: string, left: ir.Tree, right: ir.Tree): ir.Tree | undefined {
  switch (name) {
    case '&&':
      return and(left, right);
    case '||':
      return or(left, right);
    case '&':
      return b.binaryOp('BooleanAnd', left, right);
    case '|':
      return b.binaryOp('BooleanOr', left, right);
    case '==':
      return b.binaryOp('BooleanEq', left, right);
    case '!=':
    case '^':
      return b.binaryOp('BooleanNe', left, right);
    default:
      return undefined;
  }
}
