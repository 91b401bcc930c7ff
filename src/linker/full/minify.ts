import { minify_sync as terser, type CompressOptions } from 'terser';
import type { ModuleKind } from '../settings.ts';

/** The cheap rewrites. Inlining and moving variables take most of terser's time, and the optimizer has done both. */
const COMPRESS: CompressOptions = {
  defaults: false,
  booleans: true,
  conditionals: true,
  dead_code: true,
  if_return: true,
  join_vars: true,
  loops: true,
  sequences: true,
  switches: true,
  unused: true,
};

/** Minifies each file, and makes its source map, if it has one, lead from the new text. */
export function minify(files: Readonly<Record<string, string>>, moduleKind: ModuleKind): Record<string, string> {
  const minified: Record<string, string> = {};
  for (const [name, text] of Object.entries(files)) {
    if (name.endsWith('.map')) continue;
    const mapName = `${name}.map`;
    const { code = '', map } = terser(text, {
      ecma: 2018,
      module: moduleKind === 'es',
      // The top-level variables of a script are its exports.
      toplevel: moduleKind !== 'script',
      compress: { ...COMPRESS },
      format: { ascii_only: true },
      sourceMap: mapName in files && { content: files[mapName], filename: name, url: mapName, includeSources: true },
    });
    minified[name] = `${code}\n`;
    if (typeof map === 'string') minified[mapName] = map;
  }
  return minified;
}
