import type { ClassName, MethodName, TypeRef } from '../../ir/names.ts';
import { classOfRef, baseRefOf, dimensionsOf } from '../../ir/names.ts';
import { showType, type Type } from '../../ir/types.ts';
import { ByteWriter, StringTableWriter } from '../bytes.ts';

/** Counts the uses of its entries, and numbers them by those counts when `sort` is called. */
class Table<T> {
  private readonly entries = new Map<string, { value: T; uses: number; index: number }>();

  indexOf(key: string, value: T): number {
    let entry = this.entries.get(key);
    if (!entry) this.entries.set(key, (entry = { value, uses: 0, index: this.entries.size }));
    entry.uses++;
    return entry.index;
  }

  /** Entries whose indexes are equally long go in the order of their keys, which compresses best. */
  sort(): void {
    const byUse = [...this.entries].sort(([, a], [, b]) => b.uses - a.uses);
    const tiers = [byUse.slice(0, ONE_BYTE), byUse.slice(ONE_BYTE, TWO_BYTES), byUse.slice(TWO_BYTES)];
    this.entries.clear();
    for (const [key, entry] of tiers.flatMap((tier) => tier.sort(([a], [b]) => (a < b ? -1 : 1)))) {
      this.entries.set(key, { ...entry, index: this.entries.size });
    }
  }

  get values(): T[] {
    return [...this.entries.values()].map(({ value }) => value);
  }
}

const ONE_BYTE = 1 << 7;
const TWO_BYTES = 1 << 14;

export class TableWriter {
  private readonly strings = new Table<string>();
  private readonly classNames = new Table<ClassName>();
  private readonly methodNames = new Table<MethodName>();
  private readonly types = new Table<Type>();

  string(value: string): number {
    return this.strings.indexOf(value, value);
  }

  className(name: ClassName): number {
    return this.classNames.indexOf(name, name);
  }

  methodName(name: MethodName): number {
    return this.methodNames.indexOf(name, name);
  }

  type(type: Type): number {
    return this.types.indexOf(`${type.kind} ${showType(type)}`, type);
  }

  /** The low bit tells a class from a letter, which is a primitive type or the result of a reflective proxy. */
  writeTypeRef(out: ByteWriter, ref: TypeRef): void {
    const className = classOfRef(ref);
    out.varint((dimensionsOf(ref) << 1) | (className === null ? 0 : 1));
    out.varint(className === null ? baseRefOf(ref).charCodeAt(0) : this.className(className));
  }

  sort(): void {
    for (const table of [this.strings, this.classNames, this.methodNames, this.types]) table.sort();
  }

  writeTo(out: ByteWriter): void {
    // These entries add to the tables of strings, so they are encoded first.
    const methodNames = this.methodNames.values.map((name) => this.encodeMethodName(name));
    const types = this.types.values.map((type) => {
      const entry = new ByteWriter();
      this.writeType(entry, type);
      return entry.finish();
    });
    for (const table of [this.strings, this.classNames]) {
      const strings = new StringTableWriter();
      for (const value of table.values) strings.indexOf(value);
      strings.writeTo(out);
    }
    for (const entries of [methodNames, types]) {
      out.list(entries, (entry) => out.varint(entry.length));
      for (const entry of entries) out.bytes(entry);
    }
  }

  private encodeMethodName(name: MethodName): Uint8Array {
    const out = new ByteWriter();
    const [simpleName, ...refs] = name.split(';');
    out.varint(this.string(simpleName));
    for (const ref of refs) this.writeTypeRef(out, ref);
    return out.finish();
  }

  private writeType(out: ByteWriter, type: Type): void {
    out.varint(this.string(type.kind));
    if (type.kind === 'class') out.varint(this.className(type.className));
    else if (type.kind === 'array') this.writeTypeRef(out, type.typeRef);
    else if (type.kind === 'closure') out.list([...type.paramTypes, type.resultType], (t) => this.writeType(out, t));
    if ('nullable' in type) out.u8(Number(type.nullable));
  }
}
