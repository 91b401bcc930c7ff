/** Finds out whether a library's jars can be packed, and what they need beside them. */
import { readSjsir } from '../../src/ir/sjsir/reader.ts';
import { CATALOGUE, type CatalogueEntry } from '../../src/packs/catalogue.ts';
import { type JarEntries, readSignatures } from '../../src/packs/signatures/writer.ts';
import { SetupError } from '../setup-error.ts';

export interface Inspection {
  /** The outermost packages that the jars define. */
  readonly packages: string[];
  readonly requires: CatalogueEntry[];
  /** Packages that their code uses and that nothing provides. */
  readonly missing: string[];
}

const STANDARD_PACKAGE = /^(java|javax|scala|org\.scalajs\.linker)(\.|$)/;

const packageOf = (className: string): string => className.slice(0, Math.max(0, className.lastIndexOf('.')));
const isWithin = (inner: string, outer: string): boolean => `${inner}.`.startsWith(`${outer}.`);

function outermost(packages: Iterable<string>): string[] {
  const all = [...new Set(packages)].sort();
  return all.filter((inner) => !all.some((outer) => outer !== inner && isWithin(inner, outer)));
}

function collectClassNames(value: unknown, names: Set<string>): void {
  if (typeof value !== 'object' || value === null) return;
  for (const [key, part] of Object.entries(value)) {
    if ((key === 'className' || key === 'superClass') && typeof part === 'string') names.add(part);
    else if (key === 'interfaces') for (const name of part) names.add(name);
    else collectClassNames(part, names);
  }
}

/** `jars` holds the files of each jar, by the name under which it is reported. */
export function inspect(jars: ReadonlyMap<string, JarEntries>): Inspection {
  const defined = new Set<string>();
  const used = new Set<string>();
  for (const [jar, files] of jars) {
    const paths = [...files.keys()];
    const irFiles = paths.filter((path) => path.endsWith('.sjsir'));
    if (paths.some((path) => path.endsWith('.tasty'))) {
      throw new SetupError(`${jar} is a Scala 3 library. Rosin needs its build for Scala 2.13 (_sjs1_2.13).`);
    }
    if (irFiles.length === 0) {
      throw new SetupError(`${jar} holds no Scala.js IR, so it is for the JVM only. Rosin needs an _sjs1_2.13 build.`);
    }
    try {
      readSignatures(files);
      for (const definition of irFiles.map((path) => readSjsir(files.get(path) as Uint8Array))) {
        defined.add(definition.name);
        collectClassNames(definition, used);
      }
    } catch (cause) {
      throw new SetupError(`${jar} cannot be read: ${(cause as Error).message}`);
    }
  }

  const needed = new Set([...used].filter((name) => !defined.has(name)).map(packageOf));
  const providerOf = (name: string): CatalogueEntry | undefined =>
    CATALOGUE.find(({ packages = [] }) => packages.some((provided) => isWithin(name, provided)));
  return {
    packages: outermost([...defined].map(packageOf)),
    requires: [...new Set([...needed].flatMap((name) => providerOf(name) ?? []))],
    missing: outermost([...needed].filter((name) => !providerOf(name) && !STANDARD_PACKAGE.test(name))),
  };
}
