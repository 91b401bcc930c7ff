// `rosin pack`: adds a library to this checkout's catalogue, pins its jars, and builds its packs.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { unzipSync } from 'fflate';
import added from '../src/packs/added-libraries.json';
import { CATALOGUE, type CatalogueEntry, dependencyOf } from '../src/packs/catalogue.ts';
import { jarFileName, parseCoordinates } from './jars/coordinates.ts';
import { chooseDownloader } from './jars/download.ts';
import { LOCAL_JARS, LOCK_FILE, readLock } from './jars/index.ts';
import { sha256 } from './jars/store.ts';
import { inspect } from './packs/inspect.ts';
import { inProject } from './paths.ts';
import { runTool, SetupError } from './setup-error.ts';

interface Jar {
  readonly input: string;
  readonly coordinates: string;
  readonly isLocal: boolean;
  readonly bytes: Uint8Array;
}

/** A file such as `shapes_sjs1_2.13-1.2.jar` is known as `local::shapes::1.2`. */
function localJar(input: string): Jar {
  if (!fs.existsSync(input)) throw new SetupError(`There is no file ${input}.`);
  const [, name, version = '0'] = /^(.+?)(?:_sjs1_2\.13)?(?:-(\d.*))?\.jar$/.exec(path.basename(input)) ?? [];
  return { input, coordinates: `local:${name}_sjs1_2.13:${version}`, isLocal: true, bytes: fs.readFileSync(input) };
}

async function publishedJar(input: string): Promise<Jar> {
  const [, group, name, version] = /^([\w.-]+)::([\w.-]+)::?([\w.+-]+)$/.exec(input) ?? [];
  if (!version) throw new SetupError(`${input} is neither a .jar file nor of the form group::name::version.`);
  const coordinates = `${group}:${name}_sjs1_2.13:${version}`;
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rosin-'));
  try {
    await chooseDownloader()([coordinates], folder, console.error);
    return { input, coordinates, isLocal: false, bytes: fs.readFileSync(path.join(folder, jarFileName(coordinates))) };
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

function filesOf({ input, bytes }: Jar): Map<string, Uint8Array> {
  try {
    return new Map(Object.entries(unzipSync(bytes)));
  } catch {
    throw new SetupError(`${input} is not a jar.`);
  }
}

function writeJson(file: string, value: unknown): void {
  fs.writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`);
}

await runTool(async () => {
  const jars: Jar[] = [];
  for (const input of process.argv.slice(2))
    jars.push(input.endsWith('.jar') ? localJar(input) : await publishedJar(input));
  const { groupId: group, artifactId, version } = parseCoordinates(jars[0].coordinates);
  const name = artifactId.replace('_sjs1_2.13', '');
  const id = `${group}.${name}`;
  if (CATALOGUE.some((other) => other.group === group && other.name === name && other.id !== id)) {
    throw new SetupError(`Rosin has ${group}::${name} already.`);
  }

  const { packages, requires, missing } = inspect(new Map(jars.map((jar) => [jar.input, filesOf(jar)])));
  const entry: CatalogueEntry = {
    id,
    group,
    name,
    version,
    packages,
    title: name,
    description: `${group}::${name}`,
    extraJars: jars.slice(1).map(({ coordinates }) => coordinates),
    requires: requires.map((required) => required.id).filter((required) => required !== id),
  };
  for (const { coordinates, bytes } of jars.filter(({ isLocal }) => isLocal)) {
    fs.mkdirSync(LOCAL_JARS, { recursive: true });
    fs.writeFileSync(path.join(LOCAL_JARS, jarFileName(coordinates)), bytes);
  }
  writeJson(LOCK_FILE, {
    ...readLock(),
    ...Object.fromEntries(jars.map((jar) => [jar.coordinates, sha256(jar.bytes)])),
  });
  writeJson(inProject('src/packs/added-libraries.json'), [
    ...(added as CatalogueEntry[]).filter((other) => other.id !== id),
    entry,
  ]);
  // In a new process, which sees the new catalogue.
  execFileSync(process.execPath, [...process.execArgv, inProject('tools/build-package.ts')], { stdio: 'inherit' });

  if (missing.length > 0) {
    console.error(`warning: ${name} uses ${missing.join(', ')}. If programs need that, name those jars after it.`);
  }
  console.log(
    `Added ${name}. Run \`npm run build\` for the site, and use it with:\n  //> using dep ${dependencyOf(entry)}`,
  );
});
