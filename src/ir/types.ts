import * as names from './names.ts';
import type { ClassName, TypeRef } from './names.ts';

export type PrimitiveKind =
  | 'void'
  | 'nothing'
  | 'null'
  | 'undef'
  | 'boolean'
  | 'char'
  | 'byte'
  | 'short'
  | 'int'
  | 'long'
  | 'float'
  | 'double'
  | 'string';

export interface SimpleType {
  readonly kind: PrimitiveKind | 'any' | 'anyNotNull';
}

/** Never of a JS class: values of JS types have the type `any`. So has `java.lang.Object` in a signature. */
export interface ClassType {
  readonly kind: 'class';
  readonly className: ClassName;
  readonly nullable: boolean;
}

export interface ArrayType {
  readonly kind: 'array';
  /** Of the array itself, such as `[I`. */
  readonly typeRef: TypeRef;
  readonly nullable: boolean;
}

/** The type of a typed closure. It is not a subtype of `any`. */
export interface ClosureType {
  readonly kind: 'closure';
  readonly paramTypes: readonly Type[];
  readonly resultType: Type;
  readonly nullable: boolean;
}

export type Type = SimpleType | ClassType | ArrayType | ClosureType;

export const AnyType: SimpleType = { kind: 'any' };
export const AnyNotNullType: SimpleType = { kind: 'anyNotNull' };
export const VoidType: SimpleType = { kind: 'void' };
export const NothingType: SimpleType = { kind: 'nothing' };
export const NullType: SimpleType = { kind: 'null' };
export const UndefType: SimpleType = { kind: 'undef' };
export const BooleanType: SimpleType = { kind: 'boolean' };
export const CharType: SimpleType = { kind: 'char' };
export const ByteType: SimpleType = { kind: 'byte' };
export const ShortType: SimpleType = { kind: 'short' };
export const IntType: SimpleType = { kind: 'int' };
export const LongType: SimpleType = { kind: 'long' };
export const FloatType: SimpleType = { kind: 'float' };
export const DoubleType: SimpleType = { kind: 'double' };
export const StringType: SimpleType = { kind: 'string' };

export function classType(className: ClassName, nullable = true): ClassType {
  return { kind: 'class', className, nullable };
}

export function arrayType(typeRef: TypeRef, nullable = true): ArrayType {
  return { kind: 'array', typeRef, nullable };
}

export function closureType(paramTypes: readonly Type[], resultType: Type, nullable = false): ClosureType {
  return { kind: 'closure', paramTypes, resultType, nullable };
}

export const PRIMITIVE_TYPES: Readonly<Record<TypeRef, SimpleType>> = {
  V: VoidType,
  Z: BooleanType,
  C: CharType,
  B: ByteType,
  S: ShortType,
  I: IntType,
  J: LongType,
  F: FloatType,
  D: DoubleType,
  N: NullType,
  E: NothingType,
};

/** Each hijacked class, with the type that `this` has in its methods. */
export const HIJACKED_CLASSES: ReadonlyMap<ClassName, SimpleType> = new Map([
  [names.BoxedUnitClass, UndefType],
  [names.BoxedBooleanClass, BooleanType],
  [names.BoxedCharacterClass, CharType],
  [names.BoxedByteClass, ByteType],
  [names.BoxedShortClass, ShortType],
  [names.BoxedIntegerClass, IntType],
  [names.BoxedLongClass, LongType],
  [names.BoxedFloatClass, FloatType],
  [names.BoxedDoubleClass, DoubleType],
  [names.StringClass, StringType],
]);

const BOXED_CLASSES = new Map<string, ClassName>([...HIJACKED_CLASSES].map(([name, type]) => [type.kind, name]));

export const boxedClassOf = (type: Type): ClassName | undefined => BOXED_CLASSES.get(type.kind);

/** The type that a signature's ref stands for. JS classes erase to `any`, so the caller must know them. */
export function typeOfRef(ref: TypeRef, isJSType: (className: ClassName) => boolean = () => false): Type {
  if (names.isPrimitiveRef(ref)) return PRIMITIVE_TYPES[ref];
  if (names.isArrayRef(ref)) return arrayType(ref);
  const className = ref.slice(1);
  return className === names.ObjectClass || isJSType(className) ? AnyType : classType(className);
}

export function isNullable(type: Type): boolean {
  return 'nullable' in type ? type.nullable : type.kind === 'any' || type.kind === 'null';
}

export function toNonNullable(type: Type): Type {
  if ('nullable' in type) return type.nullable ? { ...type, nullable: false } : type;
  if (type.kind === 'any') return AnyNotNullType;
  return type.kind === 'null' ? NothingType : type;
}

export function sameType(a: Type, b: Type): boolean {
  switch (a.kind) {
    case 'class':
      return b.kind === 'class' && a.className === b.className && a.nullable === b.nullable;
    case 'array':
      return b.kind === 'array' && a.typeRef === b.typeRef && a.nullable === b.nullable;
    case 'closure':
      return b.kind === 'closure' && a.nullable === b.nullable && sameSignature(a, b);
    default:
      return a.kind === b.kind;
  }
}

function sameSignature(a: ClosureType, b: ClosureType): boolean {
  return (
    sameType(a.resultType, b.resultType) &&
    a.paramTypes.length === b.paramTypes.length &&
    a.paramTypes.every((param, i) => sameType(param, b.paramTypes[i]))
  );
}

export type IsSubclass = (sub: ClassName, ancestor: ClassName) => boolean;

/** The classes that every array is an instance of. */
export const ARRAY_ANCESTORS: readonly ClassName[] = [names.ObjectClass, names.CloneableClass, names.SerializableClass];

export function isSubtype(sub: Type, sup: Type, isSubclass: IsSubclass): boolean {
  if (sub.kind === 'nothing' || sup.kind === 'void') return true;
  if (sub.kind === 'void' || (isNullable(sub) && !isNullable(sup))) return false;
  if (sub.kind === 'null') return true;
  if (sub.kind === 'closure') return sup.kind === 'closure' && sameSignature(sub, sup);
  switch (sup.kind) {
    case 'any':
    case 'anyNotNull':
      return true;
    case 'class': {
      if (sub.kind === 'array') return ARRAY_ANCESTORS.includes(sup.className);
      const className = sub.kind === 'class' ? sub.className : boxedClassOf(sub);
      return className !== undefined && isSubclass(className, sup.className);
    }
    case 'array':
      return sub.kind === 'array' && isSubRef(sub.typeRef, sup.typeRef, isSubclass);
    default:
      return sub.kind === sup.kind;
  }
}

function isSubRef(sub: TypeRef, sup: TypeRef, isSubclass: IsSubclass): boolean {
  if (sub === sup) return true;
  if (names.isPrimitiveRef(sub) || names.isPrimitiveRef(sup)) return false;
  if (sup === names.ObjectRef) return true;
  if (names.isArrayRef(sub) !== names.isArrayRef(sup)) return false;
  return names.isArrayRef(sub)
    ? isSubRef(names.elementRefOf(sub), names.elementRefOf(sup), isSubclass)
    : isSubclass(sub.slice(1), sup.slice(1));
}

/** A trailing `!` marks a type that excludes null. */
export function showType(type: Type): string {
  switch (type.kind) {
    case 'class':
      return type.className + (type.nullable ? '' : '!');
    case 'array':
      return names.showTypeRef(type.typeRef) + (type.nullable ? '' : '!');
    case 'closure':
      return `((${type.paramTypes.map(showType).join(', ')}) => ${showType(type.resultType)})${type.nullable ? '' : '!'}`;
    case 'anyNotNull':
      return 'any!';
    default:
      return type.kind;
  }
}
