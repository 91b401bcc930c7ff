/** The primitives that packs are written in: varints, strings and string tables. Fixed-width numbers are big-endian. */

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

export class ByteWriter {
  private buffer = new Uint8Array(256);
  length = 0;

  u8(value: number): void {
    this.reserve(1);
    this.buffer[this.length++] = value;
  }

  /** An unsigned 32-bit integer, seven bits to a byte. */
  varint(value: number): void {
    let rest = value >>> 0;
    for (; rest > 0x7f; rest >>>= 7) this.u8((rest & 0x7f) | 0x80);
    this.u8(rest);
  }

  /** A signed 32-bit integer, in zigzag form so that small negative numbers stay short. */
  signedVarint(value: number): void {
    this.varint((value << 1) ^ (value >> 31));
  }

  i64(value: bigint): void {
    this.fixed(8).setBigInt64(0, value);
  }

  f64(value: number): void {
    this.fixed(8).setFloat64(0, value);
  }

  bytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Bytes after their count. */
  section(bytes: Uint8Array): void {
    this.varint(bytes.length);
    this.bytes(bytes);
  }

  /** Each UTF-16 unit is a varint, since Scala strings may hold lone surrogates, which UTF-8 cannot. */
  string(value: string): void {
    const units = new ByteWriter();
    for (let i = 0; i < value.length; i++) units.varint(value.charCodeAt(i));
    this.section(units.finish());
  }

  /** Items after their count. */
  list<T>(items: readonly T[], write: (item: T) => void): void {
    this.varint(items.length);
    for (const item of items) write(item);
  }

  finish(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }

  private fixed(size: number): DataView {
    this.reserve(size);
    this.length += size;
    return new DataView(this.buffer.buffer, this.length - size, size);
  }

  private reserve(extra: number): void {
    if (this.length + extra <= this.buffer.length) return;
    const grown = new Uint8Array(Math.max(this.buffer.length * 2, this.length + extra));
    grown.set(this.buffer);
    this.buffer = grown;
  }
}

/** Reading past the end throws a RangeError. */
export class ByteReader {
  readonly buffer: Uint8Array;
  offset: number;

  constructor(buffer: Uint8Array, offset = 0) {
    this.buffer = buffer;
    this.offset = offset;
  }

  get atEnd(): boolean {
    return this.offset >= this.buffer.length;
  }

  u8(): number {
    if (this.offset >= this.buffer.length) throw new RangeError('Unexpected end of data');
    return this.buffer[this.offset++];
  }

  u16(): number {
    return (this.u8() << 8) | this.u8();
  }

  i32(): number {
    return (this.u16() << 16) | this.u16();
  }

  i64(): bigint {
    return this.fixed(8).getBigInt64(0);
  }

  f32(): number {
    return this.fixed(4).getFloat32(0);
  }

  f64(): number {
    return this.fixed(8).getFloat64(0);
  }

  varint(): number {
    let byte = this.u8();
    if (byte < 0x80) return byte;
    let value = byte & 0x7f;
    for (let shift = 7; byte >= 0x80; shift += 7) {
      byte = this.u8();
      value |= (byte & 0x7f) << shift;
    }
    return value >>> 0;
  }

  signedVarint(): number {
    const zigzag = this.varint();
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }

  /** A view, not a copy. */
  bytes(count: number): Uint8Array {
    if (this.offset + count > this.buffer.length) throw new RangeError('Unexpected end of data');
    this.offset += count;
    return this.buffer.subarray(this.offset - count, this.offset);
  }

  section(): Uint8Array {
    return this.bytes(this.varint());
  }

  string(): string {
    const bytes = this.section();
    const ascii = utf8.decode(bytes);
    if (ascii.length === bytes.length && !ascii.includes('\ufffd')) return ascii;
    const units = new ByteReader(bytes);
    let text = '';
    while (!units.atEnd) text += String.fromCharCode(units.varint());
    return text;
  }

  list<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let count = this.varint(); count > 0; count--) items.push(read());
    return items;
  }

  private fixed(size: number): DataView {
    const bytes = this.bytes(size);
    return new DataView(bytes.buffer, bytes.byteOffset, size);
  }
}

/** Numbers strings in the order they are first seen. */
export class StringTableWriter {
  private readonly indexes = new Map<string, number>();

  indexOf(value: string): number {
    let index = this.indexes.get(value);
    if (index === undefined) this.indexes.set(value, (index = this.indexes.size));
    return index;
  }

  /** The lengths come first and then all the text, which compresses better and is decoded in one call. */
  writeTo(out: ByteWriter): void {
    const strings = [...this.indexes.keys()];
    const isAscii = (value: string): boolean => !/[\u0080-\uffff]/.test(value);
    out.list(strings, (value) => out.varint(isAscii(value) ? value.length + 1 : 0));
    out.string(strings.filter(isAscii).join(''));
    for (const value of strings) if (!isAscii(value)) out.string(value);
  }
}

/** Reads what `StringTableWriter` wrote. */
export function readStringTable(input: ByteReader): string[] {
  const sizes = input.list(() => input.varint());
  const text = input.string();
  let offset = 0;
  return sizes.map((size) => (size === 0 ? input.string() : text.slice(offset, (offset += size - 1))));
}
