/** JavaScript expressions as text, with just enough known about each to combine them. */
import type { Type } from '../../ir/types.ts';

export interface Code {
  readonly text: string;
  /** It needs parentheses to be an operand. */
  readonly loose: boolean;
  /** It has no effects and always gives the same value, so it can be evaluated later, twice, or never. */
  readonly stable: boolean;
}

export const tight = (text: string): Code => ({ text, loose: false, stable: false });
export const loose = (text: string): Code => ({ text, loose: true, stable: false });
export const stable = (text: string): Code => ({ text, loose: false, stable: true });

export const UNDEFINED: Code = { text: 'void 0', loose: true, stable: true };

export const operand = (code: Code): string => (code.loose ? `(${code.text})` : code.text);

export function commaList(codes: readonly Code[]): string {
  let text = codes.length === 0 ? '' : codes[0].text;
  for (let i = 1; i < codes.length; i++) text += `, ${codes[i].text}`;
  return text;
}

export const call = (callee: string, ...args: Code[]): Code => tight(`${callee}(${commaList(args)})`);

export function numberCode(value: number): Code {
  if (Number.isNaN(value)) return { text: '0 / 0', loose: true, stable: true };
  if (!Number.isFinite(value)) return { text: `${Math.sign(value)} / 0`, loose: true, stable: true };
  return { text: Object.is(value, -0) ? '-0' : String(value), loose: value < 0 || Object.is(value, -0), stable: true };
}

/**
 * An ASCII string literal. It is built unit by unit, because engines store a piece of a wide string as a wide string,
 * and one of those would double the size of the whole output.
 */
export function quote(value: string): string {
  let text = '"';
  for (let i = 0; i < value.length; i++) {
    const unit = value.charCodeAt(i);
    if (unit < 0x20 || unit > 0x7e) text += unit === 10 ? '\\n' : `\\u${unit.toString(16).padStart(4, '0')}`;
    else text += (unit === 0x22 || unit === 0x5c ? '\\' : '') + String.fromCharCode(unit);
  }
  return `${text}"`;
}

const isSimpleName = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

/** `.name`, or `["name"]` where it must. */
export const propertyAccess = (name: string): string => (isSimpleName(name) ? `.${name}` : `[${quote(name)}]`);

/** The name, if the code is a string literal that could follow a dot. */
function literalName({ text, stable }: Code): string | undefined {
  const name = stable && text[0] === '"' ? text.slice(1, -1) : '';
  return isSimpleName(name) ? name : undefined;
}

/** `mark` goes where engines place the access in a stack trace. */
export function member(object: Code, key: Code, mark = ''): string {
  const target = object.stable && /^\d/.test(object.text) ? `(${object.text})` : operand(object);
  const name = literalName(key);
  return name === undefined ? `${target}${mark}[${key.text}]` : `${target}.${mark}${name}`;
}

/** A key in an object literal or a class body. */
export const propertyKey = (key: Code): string => (key.stable && key.text[0] === '"' ? key.text : `[${key.text}]`);

export function zeroText(type: Type): string {
  switch (type.kind) {
    case 'boolean':
      return 'false';
    case 'char':
    case 'byte':
    case 'short':
    case 'int':
    case 'float':
    case 'double':
      return '0';
    case 'long':
      return '$longZero';
    case 'string':
      return '""';
    case 'undef':
      return 'void 0';
    default:
      return 'null';
  }
}

/** The value that a field of a JS class starts with: JavaScript can see it, so a char is boxed. */
export const boxedZeroText = (type: Type): string => (type.kind === 'char' ? 'new $Char(0)' : zeroText(type));

/** Numbers are told apart by value: 1 is a Byte, a Short, an Int, a Float and a Double. */
export const PRIMITIVE_TESTS: Readonly<Partial<Record<Type['kind'], (value: string) => string>>> = {
  undef: (value) => `${value} === void 0`,
  boolean: (value) => `typeof ${value} === "boolean"`,
  char: (value) => `${value} instanceof $Char`,
  byte: (value) => `$isByte(${value})`,
  short: (value) => `$isShort(${value})`,
  int: (value) => `$isInt(${value})`,
  long: (value) => `${value} instanceof $Long`,
  float: (value) => `$isFloat(${value})`,
  double: (value) => `typeof ${value} === "number"`,
  string: (value) => `typeof ${value} === "string"`,
};

export const unboxingFunction = ({ kind }: Type): string => `$unbox${kind[0].toUpperCase()}${kind.slice(1)}`;
