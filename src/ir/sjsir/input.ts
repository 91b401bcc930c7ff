/** The header of a `.sjsir` file, its tables, and the values that trees and definitions are made of. */
import * as names from '../names.ts';
import type { ClassName, MethodName, TypeRef } from '../names.ts';
import type { ParamDef } from '../trees.ts';
import * as types from '../types.ts';
import type { Type } from '../types.ts';

const MAGIC = 0xcafe4a53 | 0;
const NEWEST_MINOR_VERSION = 20;

/** By tag, from 1. */
const PRIMITIVE_REFS = 'VZCBSIJFDNE';
const SIMPLE_TYPES: Readonly<Record<number, Type>> = {
  1: types.AnyType,
  2: types.NothingType,
  3: types.UndefType,
  4: types.BooleanType,
  5: types.CharType,
  6: types.ByteType,
  7: types.ShortType,
  8: types.IntType,
  9: types.LongType,
  10: types.FloatType,
  11: types.DoubleType,
  12: types.StringType,
  13: types.NullType,
  17: types.VoidType,
  18: types.AnyNotNullType,
};
const TypeTag = { Class: 14, Array: 15, NonNullClass: 19, NonNullArray: 20, Closure: 21, NonNullClosure: 22 };
const RefTag = { Class: 12, Array: 13 };

const utf8 = new TextDecoder();

export class SjsirInput {
  /** The `x` of the file's version `1.x`. */
  readonly version: number;
  private readonly view: DataView;
  private offset = 0;
  private readonly names: string[];
  private readonly methodNames: MethodName[];
  private readonly strings: string[];

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    if (bytes.length < 4 || this.int() !== MAGIC) throw new Error('Not a Scala.js IR file');
    const version = this.javaString();
    this.version = Number(/^1\.(\d+)$/.exec(version)?.[1] ?? Infinity);
    if (this.version > NEWEST_MINOR_VERSION) {
      throw new Error(`Scala.js IR ${version} is not supported; versions 1.0 to 1.${NEWEST_MINOR_VERSION} are`);
    }
    this.skip(this.int() + 1); // The class's name, and whether it has entry points.
    this.list(() => this.javaString()); // Source files.
    this.names = this.list(() => utf8.decode(this.slice(this.int())));
    this.methodNames = this.list(() => this.methodNameEntry());
    this.strings = this.list(() => this.javaString());
  }

  byte(): number {
    return this.view.getInt8(this.skip(1));
  }

  peekByte(): number {
    return this.view.getInt8(this.offset);
  }

  boolean(): boolean {
    return this.byte() !== 0;
  }

  short(): number {
    return this.view.getInt16(this.skip(2));
  }

  int(): number {
    return this.view.getInt32(this.skip(4));
  }

  long(): bigint {
    return this.view.getBigInt64(this.skip(8));
  }

  float(): number {
    return this.view.getFloat32(this.skip(4));
  }

  double(): number {
    return this.view.getFloat64(this.skip(8));
  }

  /** Returns the offset of the skipped bytes. */
  skip(count: number): number {
    this.offset += count;
    return this.offset - count;
  }

  list<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let count = this.int(); count > 0; count--) items.push(read());
    return items;
  }

  optional<T>(read: () => T): T | null {
    return this.boolean() ? read() : null;
  }

  string(): string {
    return this.strings[this.int()];
  }

  name(): string {
    return this.names[this.int()];
  }

  methodName(): MethodName {
    return this.methodNames[this.int()];
  }

  /** An identifier is a name after a position. */
  ident(): string {
    this.skipPosition();
    return this.name();
  }

  methodIdent(): MethodName {
    this.skipPosition();
    return this.methodName();
  }

  /** The name in a declaration, which is followed by its spelling in the source. */
  declaredName(): string {
    const name = this.ident();
    this.skipOriginalName();
    return name;
  }

  label(): string {
    return this.version < 18 ? this.ident() : this.name();
  }

  skipOriginalName(): void {
    if (this.boolean()) this.skip(4);
  }

  /** The low bits of the first byte tell how many follow. */
  skipPosition(): void {
    const first = this.byte();
    if (first === -1 || (first & 1) === 0) return;
    if ((first & 3) === 1) this.skip(1);
    else this.skip((first & 15) === 3 ? 3 : 12);
  }

  type(): Type {
    const tag = this.byte();
    switch (tag) {
      case TypeTag.Class:
      case TypeTag.NonNullClass:
        return types.classType(this.name(), tag === TypeTag.Class);
      case TypeTag.Array:
      case TypeTag.NonNullArray:
        return types.arrayType(this.arrayTypeRef(), tag === TypeTag.Array);
      case TypeTag.Closure:
      case TypeTag.NonNullClosure:
        return types.closureType(this.types(), this.type(), tag === TypeTag.Closure);
      default:
        return SIMPLE_TYPES[tag] ?? unknownTag('type', tag);
    }
  }

  types(): Type[] {
    return this.list(() => this.type());
  }

  classNames(): ClassName[] {
    return this.list(() => this.name());
  }

  typeRef(): TypeRef {
    const tag = this.byte();
    if (tag === RefTag.Class) return names.classRef(this.name());
    if (tag === RefTag.Array) return this.arrayTypeRef();
    return PRIMITIVE_REFS[tag - 1] ?? unknownTag('type reference', tag);
  }

  arrayTypeRef(): TypeRef {
    return names.arrayRef(this.typeRef(), this.int());
  }

  param(): ParamDef {
    return this.flaggedParam().param;
  }

  params(): ParamDef[] {
    return this.list(() => this.param());
  }

  jsParams(): { params: ParamDef[]; restParam: ParamDef | null } {
    if (this.version >= 5) return { params: this.params(), restParam: this.optional(() => this.param()) };
    const all = this.list(() => this.flaggedParam());
    return {
      params: all.filter(({ rest }) => !rest).map(({ param }) => param),
      restParam: all.find(({ rest }) => rest)?.param ?? null,
    };
  }

  /** Until 1.5, every parameter said whether it was a rest parameter. */
  private flaggedParam(): { param: ParamDef; rest: boolean } {
    this.skipPosition();
    const param = { name: this.declaredName(), type: this.type(), mutable: this.boolean() };
    return { param, rest: this.version < 5 && this.boolean() };
  }

  private methodNameEntry(): MethodName {
    const simpleName = this.name();
    const params = this.list(() => this.typeRef());
    const result = this.typeRef();
    return this.boolean()
      ? names.reflectiveProxyName(simpleName, params)
      : names.methodName(simpleName, params, result);
  }

  private slice(length: number): Uint8Array {
    return this.bytes.subarray(this.skip(length), this.offset);
  }

  /** Java's modified UTF-8, in which each UTF-16 unit takes one to three bytes. */
  private javaString(): string {
    const bytes = this.slice(this.short() & 0xffff);
    let text = '';
    for (let i = 0; i < bytes.length;) {
      const first = bytes[i++];
      let unit = first;
      if (first >= 0xc0) unit = ((first & 0x1f) << 6) | (bytes[i++] & 0x3f);
      if (first >= 0xe0) unit = (unit << 6) | (bytes[i++] & 0x3f);
      text += String.fromCharCode(unit);
    }
    return text;
  }
}

export function unknownTag(what: string, tag: number): never {
  throw new Error(`Unknown ${what} tag ${tag} in a Scala.js IR file`);
}
