import fs from 'node:fs';
import vm from 'node:vm';
import { NPM_PACKAGES, type NpmPack, npmPackName } from '../../src/packs/npm.ts';
import { inProject } from '../paths.ts';
import type { PackWriter } from './recipes.ts';

export const write: PackWriter = () => {
  // The scripts are run, in order, to learn the names that a module must export.
  const sandbox = vm.createContext({});
  return new Map(
    NPM_PACKAGES.map(({ specifier, global, script: file }) => {
      const published = fs.readFileSync(inProject('node_modules', file), 'utf8');
      // With CommonJS and AMD hidden, the script defines its global wherever it runs.
      const script = `if (!globalThis.${global}) (function (self, exports, module, define) {\n${published}\n}).call(globalThis, globalThis);\n`;
      vm.runInContext(script, sandbox);
      const pack: NpmPack = { script, exports: Object.keys(sandbox[global]).filter((name) => name !== 'default') };
      return [npmPackName(specifier), new TextEncoder().encode(JSON.stringify(pack))];
    }),
  );
};
