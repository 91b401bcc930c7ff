/** Makes signature packs from class files. */
import { type ClassFile, readClassFile } from './class-file.ts';
import { encodePack } from './encoder.ts';
import { readJavaClasses } from './java-classes.ts';
import type { MemberSig, TopLevelSig } from './model.ts';
import { readPickle } from './pickle-classes.ts';

/** The entries of a jar, by path. */
export type JarEntries = ReadonlyMap<string, Uint8Array>;

/** Names the pack that holds a package. */
export type Partition = (packageName: string) => string;

export function readSignatures(files: JarEntries): TopLevelSig[] {
  const scala: TopLevelSig[] = [];
  const java: ClassFile[] = [];
  for (const [path, bytes] of files) {
    if (!path.endsWith('.class')) continue;
    try {
      const file = readClassFile(bytes);
      if (file.pickle) scala.push(...readPickle(file.pickle));
      else if (!file.fromScala) java.push(file);
    } catch (cause) {
      throw new Error(`Cannot read the signatures of ${path}: ${(cause as Error).message}`, { cause });
    }
  }
  return [...scala, ...readJavaClasses(java)];
}

/** The pack `name`, and the parts that `partOf` puts packages in. The former knows of the latter. */
export function packSignatures(
  name: string,
  definitions: readonly TopLevelSig[],
  partOf: Partition = () => name,
): Map<string, Uint8Array> {
  const parts = new Map([[name, new Map<string, MemberSig[]>()]]);
  const elsewhere = new Map<string, string>();
  // Sorted, so that the same classes always give the same bytes.
  const key = ({ packageName, definition }: TopLevelSig): string =>
    `${packageName} ${definition.name} ${definition.kind}`;
  for (const { packageName, definition } of definitions.toSorted((a, b) => (key(a) < key(b) ? -1 : 1))) {
    const part = partOf(packageName);
    if (part !== name) elsewhere.set(packageName, part);
    const packages = parts.get(part) ?? new Map<string, MemberSig[]>();
    const members = packages.get(packageName) ?? [];
    members.push(definition);
    parts.set(part, packages.set(packageName, members));
  }
  return new Map(
    [...parts].map(([part, packages]) => [part, encodePack(packages, part === name ? elsewhere : new Map())]),
  );
}

export function writeSignaturePacks(name: string, files: JarEntries, partOf?: Partition): Map<string, Uint8Array> {
  return packSignatures(name, readSignatures(files), partOf);
}
