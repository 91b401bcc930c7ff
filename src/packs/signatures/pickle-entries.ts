/** The table of a Scala 2 pickle: tagged entries that refer to each other by index. */
import { ByteReader } from '../bytes.ts';

export const Tag = {
  TermName: 1,
  TypeName: 2,
  NoSymbol: 3,
  TypeSymbol: 4,
  AliasSymbol: 5,
  ClassSymbol: 6,
  ModuleSymbol: 7,
  ValueSymbol: 8,
  External: 9,
  ExternalModuleClass: 10,
  NoType: 11,
  NoPrefix: 12,
  ThisType: 13,
  SingleType: 14,
  ConstantType: 15,
  TypeRef: 16,
  Bounds: 17,
  RefinedType: 18,
  ClassInfo: 19,
  MethodType: 20,
  PolyType: 21,
  Unit: 24,
  Boolean: 25,
  Byte: 26,
  Short: 27,
  Char: 28,
  Int: 29,
  Long: 30,
  Float: 31,
  Double: 32,
  String: 33,
  Null: 34,
  Class: 35,
  Enum: 36,
  SymbolAnnotation: 40,
  Children: 41,
  AnnotatedType: 42,
  Annotation: 43,
  SuperType: 46,
  ExistentialType: 48,
  Tree: 49,
} as const;

export const TreeTag = { Select: 35, Ident: 36, Literal: 37 } as const;

/** Positions in a symbol's flags. Some bits mean one thing for a term and another for a type. */
export const Bit = {
  Implicit: 0,
  Final: 1,
  Private: 2,
  Protected: 3,
  Sealed: 4,
  Override: 5,
  Case: 6,
  Abstract: 7,
  Deferred: 8,
  Method: 9,
  Module: 10,
  Mutable: 12,
  Param: 13,
  Macro: 15,
  Covariant: 16,
  Contravariant: 17,
  AbstractOverride: 18,
  Local: 19,
  Synthetic: 21,
  Stable: 22,
  CaseAccessor: 24,
  Trait: 25,
  HasDefault: 25,
  Accessor: 27,
  SuperAccessor: 28,
  ParamAccessor: 29,
  Lazy: 31,
  Existential: 35,
} as const;

/** A symbol that the pickle defines. The numbers are indexes of entries. */
export interface PickledSymbol {
  readonly index: number;
  readonly tag: number;
  /** Still encoded. That of a field behind a getter ends in a space. */
  readonly name: string;
  readonly owner: number;
  readonly privateWithin: number | undefined;
  readonly info: number;
  readonly selfType: number | undefined;
  readonly has: (bit: number) => boolean;
}

const MAJOR_VERSION = 5;
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** Seven bits to a byte, most significant first. */
function natural(input: ByteReader): number {
  let value = 0;
  for (let byte = 0x80; byte & 0x80;) value = value * 128 + ((byte = input.u8()) & 0x7f);
  return value;
}

export class PickleEntries {
  readonly tags: number[] = [];
  readonly symbols = new Map<number, PickledSymbol>();
  readonly #contents: Uint8Array[] = [];

  constructor(bytes: Uint8Array) {
    const input = new ByteReader(bytes);
    const major = natural(input);
    if (major !== MAJOR_VERSION) throw new Error(`unknown pickle version ${major}`);
    natural(input);
    for (let count = natural(input); count > 0; count--) {
      this.tags.push(input.u8());
      this.#contents.push(input.bytes(natural(input)));
    }
    this.tags.forEach((tag, index) => {
      if (tag >= Tag.TypeSymbol && tag <= Tag.ValueSymbol) this.symbols.set(index, this.#symbol(index));
    });
  }

  /** An entry's content as natural numbers, which nearly always are indexes of other entries. */
  fields(index: number): number[] {
    const input = new ByteReader(this.#contents[index]);
    const fields: number[] = [];
    while (!input.atEnd) fields.push(natural(input));
    return fields;
  }

  /** The fields of every entry with a tag. */
  all(tag: number): number[][] {
    return this.tags.flatMap((candidate, index) => (candidate === tag ? [this.fields(index)] : []));
  }

  text(index: number): string {
    return utf8.decode(this.#contents[index]);
  }

  /** An entry's content as a signed, big-endian number. */
  integer(index: number): bigint {
    const bytes = this.#contents[index];
    const unsigned = bytes.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);
    return BigInt.asIntN(bytes.length * 8, unsigned);
  }

  #symbol(index: number): PickledSymbol {
    const [name, owner, flags, ...rest] = this.fields(index);
    const privateWithin = this.tags[rest[0]] <= Tag.ExternalModuleClass ? rest.shift() : undefined;
    const tag = this.tags[index];
    const selfType = tag === Tag.ClassSymbol ? rest[1] : undefined;
    const has = (bit: number): boolean => Math.floor(flags / 2 ** bit) % 2 === 1;
    return { index, tag, name: this.text(name), owner, privateWithin, info: rest[0], selfType, has };
  }
}
