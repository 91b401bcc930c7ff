/** The plugin of each library that needs one, by the library's id in the catalogue. Each loads on first use. */
import type { Plugin } from './plugin.ts';

const PLUGINS: Readonly<Record<string, () => Promise<{ plugin: Plugin }>>> = {
  junit: () => import('./junit/index.ts'),
};

export function loadPlugins(ids: readonly string[]): Promise<Plugin[]> {
  return Promise.all(ids.filter((id) => id in PLUGINS).map(async (id) => (await PLUGINS[id]()).plugin));
}
