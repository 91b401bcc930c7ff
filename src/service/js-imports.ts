/**
 * What a program's JavaScript imports stand for: a bundled npm package, a `jsImport` directive's target, or one of the
 * fiddle's style sheets and images. Each becomes a relative import of a file in the output, which therefore runs as it
 * is in the frame, in Node and on any web server.
 */
import type { ModuleKind as LinkedKind } from '../linker/index.ts';
import type { PackLoader } from '../packs/loader.ts';
import { NPM_PACKAGES, type NpmPack, type NpmPackage, npmPackName } from '../packs/npm.ts';
import type { Diagnostic, Fiddle, Place } from './api.ts';
import { filesOfKind, kindOfFile } from './fiddle.ts';
import { isUrl } from './js-dependencies.ts';
import { warningAt } from './problems.ts';
import type { Settings } from './settings.ts';

type Files = Record<string, string>;

/** In a module written by hand: `import … from 'x'`, `import 'x'`, `export … from 'x'`, `import('x')`, `require('x')`. */
const IMPORT =
  /((?:^|;)\s*(?:(?:import|export)\b[^'"`;()]*?\bfrom|import)\s*|\b(?:import|require)\(\s*)(['"])([^'"\n]+)\2/gm;

const moduleFile = (specifier: string): string => `npm/${specifier.replace('/', '-')}.js`;
const scriptFile = (specifier: string): string => moduleFile(specifier).replace(/js$/, 'global.js');

function relative(importer: string, target: string): string {
  return ('../'.repeat(importer.split('/').length - 1) || './') + target;
}

/** The imports of one build. */
export class JsImports {
  /** The bare specifiers that nothing here provides. */
  private readonly unresolved = new Set<string>();
  private readonly packages = new Set<string>();
  private readonly assets = new Set<string>();

  constructor(
    private readonly files: Fiddle['files'],
    private readonly settings: Settings,
    private readonly bundlesPackages: boolean,
  ) {}

  /** The specifier to write in `importer`. */
  resolve(specifier: string, importer = 'main.js'): string {
    const mapped = this.settings.imports.get(specifier);
    if (mapped !== undefined) return isUrl(mapped) ? mapped : relative(importer, mapped.replace(/^\.\//, ''));
    if (this.bundlesPackages && NPM_PACKAGES.some((bundled) => bundled.specifier === specifier)) {
      this.packages.add(specifier);
      return relative(importer, moduleFile(specifier));
    }
    const asset = this.assetNamed(specifier);
    if (asset !== undefined) {
      this.assets.add(asset);
      return relative(importer, `${asset}.js`);
    }
    if (!/^(\.{0,2}\/|\w+:)/.test(specifier)) this.unresolved.add(specifier);
    return specifier;
  }

  /** The files that go along with the linker's, and the classic scripts that must run before the fiddle's own. */
  async complete(kind: LinkedKind, loader: PackLoader): Promise<{ output: Files; scripts: string[] }> {
    const output: Files = {};
    for (const [name, text] of kind === 'script' ? [] : filesOfKind(this.files, 'js')) {
      output[name] = text.replace(
        IMPORT,
        (_, head, quote, specifier) => head + quote + this.resolve(specifier, name) + quote,
      );
    }
    for (const name of this.assets) output[`${name}.js`] = assetModule(kind, name, this.files[name]);

    const asGlobals = withNeeds(this.bundlesPackages ? this.packagesUsedAsGlobals(kind) : []);
    const used = withNeeds([...this.packages, ...asGlobals.map(({ specifier }) => specifier)]);
    const packs = await Promise.all(used.map(({ specifier }) => loader.load(npmPackName(specifier), openNpmPack)));
    for (const [index, bundled] of used.entries()) {
      output[scriptFile(bundled.specifier)] = packs[index].script;
      if (kind !== 'script') output[moduleFile(bundled.specifier)] = packageModule(kind, bundled, packs[index]);
    }
    return { output, scripts: asGlobals.map(({ specifier }) => scriptFile(specifier)) };
  }

  /** Node may yet find a bare specifier, but a browser cannot. */
  warnings(place: Place): Diagnostic[] {
    const bundled = NPM_PACKAGES.map(({ specifier }) => specifier).join(', ');
    return [...this.unresolved].map((specifier) => {
      const message = `Nothing provides the module '${specifier}'. Rosin has ${bundled}. For another, add:`;
      return warningAt(place, 'unresolved-import', `${message}\n  //> using jsImport ${specifier} URL`);
    });
  }

  /** Bundlers give folders aliases, so `resources/logo.svg` also finds a `logo.svg`. */
  private assetNamed(specifier: string): string | undefined {
    const kind = kindOfFile(specifier);
    if (isUrl(specifier) || (kind !== 'css' && kind !== 'svg')) return undefined;
    const wanted = `/${specifier.replace(/^(\.{0,2}\/)+/, '')}`;
    const names = filesOfKind(this.files, kind).map(([name]) => name);
    return (
      names.find((name) => `/${name}` === wanted) ??
      names.find((name) => wanted.endsWith(`/${name}`) || name.endsWith(wanted))
    );
  }

  /** A library's facades fall back on globals in a script, and a program's own may name one anywhere. */
  private packagesUsedAsGlobals(kind: LinkedKind): string[] {
    const ofLibraries = kind === 'script' ? this.settings.libraries.flatMap(({ npm = [] }) => npm) : [];
    const texts = Object.values(this.files).filter((text) => /Re(act|dux)/.test(text));
    const isNamed = ({ global }: NpmPackage): boolean =>
      texts.some((text) =>
        new RegExp(`(@JSGlobal\\W+(object )?|, "|global\\.)${global}\\b|\\b${global}\\.[a-zA-Z]`).test(text),
      );
    return [...ofLibraries, ...NPM_PACKAGES.filter(isNamed).map(({ specifier }) => specifier)];
  }
}

function withNeeds(specifiers: readonly string[]): NpmPackage[] {
  const named = NPM_PACKAGES.filter(({ specifier }) => specifiers.includes(specifier));
  return NPM_PACKAGES.filter((bundled) =>
    named.some((one) => one === bundled || one.needs.includes(bundled.specifier)),
  );
}

function openNpmPack(bytes: Uint8Array): NpmPack {
  return JSON.parse(new TextDecoder().decode(bytes));
}

function packageModule(kind: LinkedKind, { specifier, global, needs }: NpmPackage, { exports }: NpmPack): string {
  const scripts = [...needs, specifier].map((name) => JSON.stringify(scriptFile(name).replace('npm', '.')));
  const lines =
    kind === 'es'
      ? [
          ...scripts.map((file) => `import ${file};`),
          `export default ${global};`,
          `export const { ${exports.join(', ')} } = ${global};`,
        ]
      : [...scripts.map((file) => `require(${file});`), `module.exports = ${global};`];
  return `${lines.join('\n')}\n`;
}

/** An image stands for its URL. A style sheet is in the page already, and stands for nothing. */
function assetModule(kind: LinkedKind, name: string, text: string): string {
  const value = kindOfFile(name) === 'svg' ? `data:image/svg+xml,${encodeURIComponent(text)}` : {};
  return `${kind === 'es' ? 'export default' : 'module.exports ='} ${JSON.stringify(value)};\n`;
}
