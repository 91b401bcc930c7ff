// Writes static/licenses.txt, which travels with the site and the package: the notices, and the licence of each jar that
// has one inside and of each npm package that src/ imports, directly or not.
import fs from 'node:fs';
import path from 'node:path';
import { NPM_PACKAGES } from '../src/packs/npm.ts';
import { ALL_JARS, jarEntries, openJarStore } from './jars/index.ts';
import { inProject } from './paths.ts';
import { runTool } from './setup-error.ts';

const LICENSE_FILE = /^(licen[cs]e|notice)[^/]*$/i;
const PACKAGE_IMPORT = /(?:from |import\()'((?:@[\w-]+\/)?\w[\w.-]*)['/]/g;

const read = (...segments: string[]): string => fs.readFileSync(inProject(...segments), 'utf8');
const isInstalled = (name: string): boolean => fs.existsSync(inProject('node_modules', name, 'package.json'));

function bundledPackages(): string[] {
  const sources = fs
    .readdirSync(inProject('src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => path.extname(file));
  const imported = sources.flatMap((file) =>
    Array.from(read('src', file).matchAll(PACKAGE_IMPORT), (match) => match[1]),
  );
  const names = new Set([...imported, ...NPM_PACKAGES.map(({ specifier }) => specifier)].filter(isInstalled));
  for (const name of names) {
    const { dependencies = {} } = JSON.parse(read('node_modules', name, 'package.json'));
    for (const dependency of Object.keys(dependencies).filter(isInstalled)) names.add(dependency);
  }
  return [...names].sort();
}

function section(title: string, text: string): string {
  return `${'='.repeat(80)}\n${title}\n\n${text.trim()}\n`;
}

await runTool(async () => {
  await openJarStore().ensure(ALL_JARS);
  const ofJars = ALL_JARS.flatMap((jar) =>
    [...jarEntries(jar, (file) => LICENSE_FILE.test(file)).values()].map((bytes) =>
      section(jar, Buffer.from(bytes).toString()),
    ),
  );
  const ofPackages = bundledPackages().flatMap((name) =>
    fs
      .readdirSync(inProject('node_modules', name))
      .filter((file) => LICENSE_FILE.test(file))
      .map((file) => section(name, read('node_modules', name, file))),
  );
  const sections = [read('LICENSE'), read('THIRD-PARTY-NOTICES.md'), ...ofJars, ...ofPackages];
  fs.writeFileSync(inProject('static/licenses.txt'), sections.join('\n'));
});
