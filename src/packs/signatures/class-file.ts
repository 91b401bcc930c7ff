/** Reads the parts of a JVM class file that describe its interface. */
import { ByteReader } from '../bytes.ts';

export const Access = {
  Public: 0x1,
  Private: 0x2,
  Protected: 0x4,
  Static: 0x8,
  Final: 0x10,
  Varargs: 0x80,
  Interface: 0x200,
  Abstract: 0x400,
  Synthetic: 0x1000,
  Enum: 0x4000,
} as const;

export type PoolValue = string | number | bigint;

interface Described {
  readonly access: number;
  readonly name: string;
  /** The generic signature, where there is one. */
  readonly signature: string | undefined;
  readonly deprecated: boolean;
}

export interface ClassMember extends Described {
  readonly descriptor: string;
  readonly constant: PoolValue | undefined;
  readonly parameterNames: readonly string[];
}

export interface InnerClass {
  /** Absent for a local or anonymous class. */
  readonly outer: string | undefined;
  readonly simpleName: string;
  readonly access: number;
}

/** Class names are binary names, such as `java/util/Map$Entry`. */
export interface ClassFile extends Described {
  readonly parents: readonly string[];
  readonly fields: readonly ClassMember[];
  readonly methods: readonly ClassMember[];
  /** Every nested class that this one is, declares or mentions. */
  readonly innerClasses: ReadonlyMap<string, InnerClass>;
  readonly fromScala: boolean;
  /** Only a top-level Scala class has one, which covers its companion and everything inside the two. */
  readonly pickle: Uint8Array | undefined;
}

type Attributes = ReadonlyMap<string, ByteReader>;

const CLASS_MAGIC = 0xcafebabe | 0;
const PoolTag = { Utf8: 1, Int: 3, Float: 4, Long: 5, Double: 6, Class: 7, String: 8 } as const;
/** The sizes of the entries that only code refers to. */
const SKIPPED_SIZES: Readonly<Record<number, number>> = {
  9: 4,
  10: 4,
  11: 4,
  12: 4,
  15: 3,
  16: 2,
  17: 4,
  18: 4,
  19: 2,
  20: 2,
};

class ConstantPool {
  readonly #entries: (Uint8Array | number | bigint | { readonly text: number } | undefined)[] = [undefined];

  constructor(input: ByteReader) {
    const entries = this.#entries;
    for (const count = input.u16(); entries.length < count;) {
      const tag = input.u8();
      if (tag === PoolTag.Utf8) entries.push(input.bytes(input.u16()));
      else if (tag === PoolTag.Int) entries.push(input.i32());
      else if (tag === PoolTag.Float) entries.push(input.f32());
      else if (tag === PoolTag.Long) entries.push(input.i64(), undefined);
      else if (tag === PoolTag.Double) entries.push(input.f64(), undefined);
      else if (tag === PoolTag.Class || tag === PoolTag.String) entries.push({ text: input.u16() });
      else if (tag in SKIPPED_SIZES) entries.push(input.bytes(SKIPPED_SIZES[tag]));
      else throw new Error(`unknown constant pool tag ${tag}`);
    }
  }

  /** Entry 0, which stands for "none", is the empty string. */
  value(index: number): PoolValue {
    const entry = this.#entries[index] ?? '';
    if (entry instanceof Uint8Array) return decodeModifiedUtf8(entry);
    return typeof entry === 'object' ? this.value(entry.text) : entry;
  }

  text(index: number): string {
    return String(this.value(index));
  }
}

function decodeModifiedUtf8(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const first = bytes[at++];
    let unit = first;
    if (first >= 0xe0) unit = ((first & 0xf) << 12) | ((bytes[at++] & 0x3f) << 6) | (bytes[at++] & 0x3f);
    else if (first >= 0x80) unit = ((first & 0x1f) << 6) | (bytes[at++] & 0x3f);
    text += String.fromCharCode(unit);
  }
  return text;
}

function table<T>(input: ByteReader | undefined, read: (input: ByteReader) => T): T[] {
  return input ? Array.from({ length: input.u16() }, () => read(input)) : [];
}

function readAttributes(input: ByteReader, pool: ConstantPool): Attributes {
  return new Map(table(input, () => [pool.text(input.u16()), new ByteReader(input.bytes(input.i32()))] as const));
}

function pooledAttribute(attributes: Attributes, name: string, pool: ConstantPool): PoolValue | undefined {
  const attribute = attributes.get(name);
  return attribute && pool.value(attribute.u16());
}

function readMember(input: ByteReader, pool: ConstantPool): ClassMember {
  const access = input.u16();
  const name = pool.text(input.u16());
  const descriptor = pool.text(input.u16());
  const attributes = readAttributes(input, pool);
  const parameters = attributes.get('MethodParameters');
  return {
    access,
    name,
    descriptor,
    signature: pooledAttribute(attributes, 'Signature', pool)?.toString(),
    deprecated: attributes.has('Deprecated'),
    constant: pooledAttribute(attributes, 'ConstantValue', pool),
    parameterNames: parameters ? Array.from({ length: parameters.u8() }, () => pool.text(parameters.i32() >>> 16)) : [],
  };
}

/** An annotation's class, and all the strings among its arguments, joined. */
function readAnnotation(input: ByteReader, pool: ConstantPool): readonly [string, string] {
  const readValue = (): string => {
    const tag = String.fromCharCode(input.u8());
    if (tag === '[') return table(input, readValue).join('');
    if (tag === '@') return readAnnotation(input, pool)[1];
    if (tag === 'e') input.u16();
    const index = input.u16();
    return tag === 's' ? pool.text(index) : '';
  };
  const type = pool.text(input.u16());
  const values = table(input, () => {
    input.u16();
    return readValue();
  });
  return [type, values.join('')];
}

/** A pickle is stored as text: seven bits to a character, each plus one. */
function unpackPickle(text: string): Uint8Array {
  const bytes = new Uint8Array(Math.floor((text.length * 7) / 8));
  let pending = 0;
  let bits = 0;
  for (let from = 0, to = 0; from < text.length; from++) {
    pending |= ((text.charCodeAt(from) - 1) & 0x7f) << bits;
    bits += 7;
    if (bits < 8) continue;
    bytes[to++] = pending;
    pending >>>= 8;
    bits -= 8;
  }
  return bytes;
}

export function readClassFile(bytes: Uint8Array): ClassFile {
  const input = new ByteReader(bytes);
  if (input.i32() !== CLASS_MAGIC) throw new Error('not a class file');
  input.i32();
  const pool = new ConstantPool(input);
  const text = (from: ByteReader): string => pool.text(from.u16());
  const access = input.u16();
  const name = text(input);
  const parents = [text(input), ...table(input, text)].filter(Boolean);
  const fields = table(input, () => readMember(input, pool));
  const methods = table(input, () => readMember(input, pool));
  const attributes = readAttributes(input, pool);
  const innerClasses = table(attributes.get('InnerClasses'), (entry): [string, InnerClass] => [
    text(entry),
    { outer: text(entry) || undefined, simpleName: text(entry), access: entry.u16() },
  ]);
  const annotations = new Map(table(attributes.get('RuntimeVisibleAnnotations'), (from) => readAnnotation(from, pool)));
  const pickle =
    annotations.get('Lscala/reflect/ScalaSignature;') ?? annotations.get('Lscala/reflect/ScalaLongSignature;');
  return {
    access,
    name,
    parents,
    fields,
    methods,
    signature: pooledAttribute(attributes, 'Signature', pool)?.toString(),
    deprecated: attributes.has('Deprecated'),
    innerClasses: new Map(innerClasses),
    fromScala: attributes.has('Scala') || attributes.has('ScalaSig'),
    pickle: pickle === undefined ? undefined : unpackPickle(pickle),
  };
}
