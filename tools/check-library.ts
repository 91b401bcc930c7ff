// Compiles a large part of the standard library from its sources, checks the IR, and compares it with the published IR.
import { SourceFile } from '../src/compiler/source.ts';
import { openLibrary } from '../src/compiler/types/library.ts';
import type { ClassDef } from '../src/ir/definitions.ts';
import { readSjsir } from '../src/ir/sjsir/reader.ts';
import { folderPacks } from '../src/node/folder-packs.ts';
import { STANDARD_JARS } from '../src/packs/catalogue.ts';
import { PackNeeded } from '../src/packs/errors.ts';
import { PackLoader } from '../src/packs/loader.ts';
import { STANDARD_SIGNATURES } from '../src/packs/signatures/format.ts';
import { openSignaturePack } from '../src/packs/signatures/reader.ts';
import { Toolchains } from '../src/service/toolchains.ts';
import { jarEntries, LIBRARY_SOURCES, openJarStore } from './jars/index.ts';
import { compare, UNEXPLAINED } from './library-check/compare.ts';
import { compileInPlace } from './library-check/compile.ts';
import { inProject } from './paths.ts';
import { runTool, SetupError } from './setup-error.ts';

const PACKAGES = /^scala[./](collection|util|math|concurrent)[./]/;

const loader = new PackLoader(folderPacks(inProject('static/packs')));

/** Each attempt spoils its library, so one that needs a further pack starts afresh. */
async function compileWith(
  packNames: readonly string[],
  sources: readonly SourceFile[],
): Promise<ReturnType<typeof compileInPlace>> {
  const packs = await Promise.all(
    packNames.map((name) => loader.load(name, (bytes) => openSignaturePack(name, bytes))),
  );
  try {
    return compileInPlace(openLibrary(packs), sources);
  } catch (error) {
    if (!(error instanceof PackNeeded) || packNames.includes(error.pack)) throw error;
    return compileWith([...packNames, error.pack], sources);
  }
}

function readPublished(): Map<string, ClassDef> {
  const jars = [STANDARD_JARS.scalaIr, STANDARD_JARS.javaIr];
  const files = jars.flatMap((jar) => [...jarEntries(jar, (path) => path.endsWith('.sjsir')).values()]);
  return new Map(files.map(readSjsir).map((cls) => [cls.name, cls]));
}

function failOn(what: string, faults: readonly string[]): void {
  if (faults.length > 0) throw new SetupError([`${faults.length} ${what}:`, ...faults].join('\n'));
}

await runTool(async () => {
  await openJarStore().ensure([LIBRARY_SOURCES]);
  const entries = jarEntries(LIBRARY_SOURCES, (path) => PACKAGES.test(path) && path.endsWith('.scala'));
  const sources = [...entries].map(([path, bytes]) => new SourceFile(path, new TextDecoder().decode(bytes)));
  const { errors, classes } = await compileWith([STANDARD_SIGNATURES], sources);
  failOn(
    'compile errors',
    errors.map(({ source, span, message }) => `${source.name}:${source.locate(span.point).line}: ${message}`),
  );
  console.log(`Compiled ${sources.length} files into ${classes.length} classes.`);

  const { classCount, methodCount, differences } = compare(classes, readPublished(), PACKAGES);
  console.log(`${methodCount} method names of ${classCount} classes equal the published ones. The differences:`);
  for (const [cause, list] of differences) console.log(`${String(list.length).padStart(7)}  ${cause}`);

  const linker = await new Toolchains(loader).linker([]);
  const invalid = linker.link({ classes, checkIR: true }).errors.map(({ message }) => message);
  failOn('faults', [...invalid, ...(differences.get(UNEXPLAINED) ?? [])]);
});
