/** Opens a signature pack: its tables are read at once, and its bodies are left for the compiler to decode on demand. */
import { ByteReader, readStringTable } from '../bytes.ts';
import { FORMAT_VERSION, MAGIC, type Namespace, NAMESPACES } from './format.ts';

export interface PackedPath {
  /** An index into `paths`, or -1 for the root package. */
  readonly owner: number;
  readonly name: string;
  readonly namespace: Namespace;
}

export interface PackedPackage {
  readonly fullName: string;
  /** The pack that holds its members, where that is another one. */
  readonly part: string | undefined;
  readonly offset: number;
}

/** Immutable, so that several libraries can share one. */
export interface SignaturePack {
  readonly name: string;
  readonly names: readonly string[];
  readonly shapes: readonly string[];
  readonly paths: readonly PackedPath[];
  readonly packages: readonly PackedPackage[];
  readonly bodies: Uint8Array;
}

export function openSignaturePack(name: string, bytes: Uint8Array): SignaturePack {
  const input = new ByteReader(bytes);
  if (input.string() !== MAGIC) throw new Error('This is not a signature pack.');
  const version = input.varint();
  if (version !== FORMAT_VERSION) throw new Error(`This signature pack has version ${version}, not ${FORMAT_VERSION}.`);
  const names = readStringTable(input);
  const shapes = input.list(() => names[input.varint()]);
  const paths = input.list((): PackedPath => {
    const owner = input.varint() - 1;
    const code = input.varint();
    return {
      owner,
      name: names[Math.floor(code / NAMESPACES.length)],
      namespace: NAMESPACES[code % NAMESPACES.length],
    };
  });
  const packages = input.list(() => ({
    fullName: names[input.varint()],
    part: names[input.varint() - 1],
    offset: input.varint(),
  }));
  return { name, names, shapes, paths, packages, bodies: input.section() };
}
