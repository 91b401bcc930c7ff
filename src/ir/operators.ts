/**
 * The IR's operators. Each table gives an operator's operand types and then its result type, in the order of the
 * codes (from 1) that `.sjsir` files use.
 */
import { ClassClass, CloneableClass, ThrowableClass } from './names.ts';
import {
  AnyNotNullType,
  AnyType,
  BooleanType,
  ByteType,
  CharType,
  classType,
  DoubleType,
  FloatType,
  IntType,
  LongType,
  NothingType,
  ShortType,
  StringType,
  type Type,
} from './types.ts';

const ClassObject = classType(ClassClass, false);
const ClassOrNull = classType(ClassClass);
const Cloneable = classType(CloneableClass, false);
const Throwable = classType(ThrowableClass, false);

/** `CheckNotNull` and `Clone` give their operand's type without null. `ArrayLength` takes any non-null array. */
export const UNARY_OPERATORS = {
  BooleanNot: [BooleanType, BooleanType],
  CharToInt: [CharType, IntType],
  ByteToInt: [ByteType, IntType],
  ShortToInt: [ShortType, IntType],
  IntToLong: [IntType, LongType],
  IntToDouble: [IntType, DoubleType],
  FloatToDouble: [FloatType, DoubleType],
  IntToChar: [IntType, CharType],
  IntToByte: [IntType, ByteType],
  IntToShort: [IntType, ShortType],
  LongToInt: [LongType, IntType],
  DoubleToInt: [DoubleType, IntType],
  DoubleToFloat: [DoubleType, FloatType],
  LongToDouble: [LongType, DoubleType],
  DoubleToLong: [DoubleType, LongType],
  LongToFloat: [LongType, FloatType],
  StringLength: [StringType, IntType],
  CheckNotNull: [AnyType, AnyType],
  ClassName: [ClassObject, StringType],
  ClassIsPrimitive: [ClassObject, BooleanType],
  ClassIsInterface: [ClassObject, BooleanType],
  ClassIsArray: [ClassObject, BooleanType],
  ClassComponentType: [ClassObject, ClassOrNull],
  ClassSuperClass: [ClassObject, ClassOrNull],
  ArrayLength: [AnyNotNullType, IntType],
  GetClass: [AnyNotNullType, ClassOrNull],
  Clone: [Cloneable, AnyType],
  IdentityHashCode: [AnyType, IntType],
  WrapAsThrowable: [AnyType, Throwable],
  UnwrapFromThrowable: [Throwable, AnyType],
  Throw: [AnyType, NothingType],
  FloatToBits: [FloatType, IntType],
  FloatFromBits: [IntType, FloatType],
  DoubleToBits: [DoubleType, LongType],
  DoubleFromBits: [LongType, DoubleType],
  IntClz: [IntType, IntType],
  LongClz: [LongType, IntType],
  UnsignedIntToLong: [IntType, LongType],
} as const satisfies Record<string, readonly [Type, Type]>;

/** `Shr` is `>>>` and `Sar` is `>>`. `BooleanOr` and `BooleanAnd` evaluate both sides; `||` and `&&` are `If` nodes. */
export const BINARY_OPERATORS = {
  RefEq: [AnyType, AnyType, BooleanType],
  RefNe: [AnyType, AnyType, BooleanType],
  StringConcat: [AnyType, AnyType, StringType],
  BooleanEq: [BooleanType, BooleanType, BooleanType],
  BooleanNe: [BooleanType, BooleanType, BooleanType],
  BooleanOr: [BooleanType, BooleanType, BooleanType],
  BooleanAnd: [BooleanType, BooleanType, BooleanType],
  IntAdd: [IntType, IntType, IntType],
  IntSub: [IntType, IntType, IntType],
  IntMul: [IntType, IntType, IntType],
  IntDiv: [IntType, IntType, IntType],
  IntRem: [IntType, IntType, IntType],
  IntOr: [IntType, IntType, IntType],
  IntAnd: [IntType, IntType, IntType],
  IntXor: [IntType, IntType, IntType],
  IntShl: [IntType, IntType, IntType],
  IntShr: [IntType, IntType, IntType],
  IntSar: [IntType, IntType, IntType],
  IntEq: [IntType, IntType, BooleanType],
  IntNe: [IntType, IntType, BooleanType],
  IntLt: [IntType, IntType, BooleanType],
  IntLe: [IntType, IntType, BooleanType],
  IntGt: [IntType, IntType, BooleanType],
  IntGe: [IntType, IntType, BooleanType],
  LongAdd: [LongType, LongType, LongType],
  LongSub: [LongType, LongType, LongType],
  LongMul: [LongType, LongType, LongType],
  LongDiv: [LongType, LongType, LongType],
  LongRem: [LongType, LongType, LongType],
  LongOr: [LongType, LongType, LongType],
  LongAnd: [LongType, LongType, LongType],
  LongXor: [LongType, LongType, LongType],
  LongShl: [LongType, IntType, LongType],
  LongShr: [LongType, IntType, LongType],
  LongSar: [LongType, IntType, LongType],
  LongEq: [LongType, LongType, BooleanType],
  LongNe: [LongType, LongType, BooleanType],
  LongLt: [LongType, LongType, BooleanType],
  LongLe: [LongType, LongType, BooleanType],
  LongGt: [LongType, LongType, BooleanType],
  LongGe: [LongType, LongType, BooleanType],
  FloatAdd: [FloatType, FloatType, FloatType],
  FloatSub: [FloatType, FloatType, FloatType],
  FloatMul: [FloatType, FloatType, FloatType],
  FloatDiv: [FloatType, FloatType, FloatType],
  FloatRem: [FloatType, FloatType, FloatType],
  DoubleAdd: [DoubleType, DoubleType, DoubleType],
  DoubleSub: [DoubleType, DoubleType, DoubleType],
  DoubleMul: [DoubleType, DoubleType, DoubleType],
  DoubleDiv: [DoubleType, DoubleType, DoubleType],
  DoubleRem: [DoubleType, DoubleType, DoubleType],
  DoubleEq: [DoubleType, DoubleType, BooleanType],
  DoubleNe: [DoubleType, DoubleType, BooleanType],
  DoubleLt: [DoubleType, DoubleType, BooleanType],
  DoubleLe: [DoubleType, DoubleType, BooleanType],
  DoubleGt: [DoubleType, DoubleType, BooleanType],
  DoubleGe: [DoubleType, DoubleType, BooleanType],
  StringCharAt: [StringType, IntType, CharType],
  ClassIsInstance: [ClassObject, AnyType, BooleanType],
  ClassIsAssignableFrom: [ClassObject, ClassObject, BooleanType],
  ClassCast: [ClassObject, AnyType, AnyType],
  ClassNewArray: [ClassObject, IntType, AnyNotNullType],
  IntUnsignedDiv: [IntType, IntType, IntType],
  IntUnsignedRem: [IntType, IntType, IntType],
  LongUnsignedDiv: [LongType, LongType, LongType],
  LongUnsignedRem: [LongType, LongType, LongType],
  IntUnsignedLt: [IntType, IntType, BooleanType],
  IntUnsignedLe: [IntType, IntType, BooleanType],
  IntUnsignedGt: [IntType, IntType, BooleanType],
  IntUnsignedGe: [IntType, IntType, BooleanType],
  LongUnsignedLt: [LongType, LongType, BooleanType],
  LongUnsignedLe: [LongType, LongType, BooleanType],
  LongUnsignedGt: [LongType, LongType, BooleanType],
  LongUnsignedGe: [LongType, LongType, BooleanType],
} as const satisfies Record<string, readonly [Type, Type, Type]>;

export type UnaryOperator = keyof typeof UNARY_OPERATORS;
export type BinaryOperator = keyof typeof BINARY_OPERATORS;

export const JS_UNARY_OPERATORS = ['+', '-', '~', '!', 'typeof'] as const;

// prettier-ignore
export const JS_BINARY_OPERATORS = [
  '===', '!==', '+', '-', '*', '/', '%', '|', '&', '^', '<<', '>>', '>>>', '<', '<=', '>', '>=', '&&', '||',
  'in', 'instanceof', '**',
] as const;

export type JSUnaryOperator = (typeof JS_UNARY_OPERATORS)[number];
export type JSBinaryOperator = (typeof JS_BINARY_OPERATORS)[number];
