import type { Plugin } from '../../intrinsics/plugin.ts';
import type { SourceFile } from '../../source.ts';

const MAY_BE_OLD =
  /JSApp|ScalaJSDefined|GlobalScope|JSExport|JSName|\bjs\.(native|use|prim|Number|String|Boolean|Undefined)\b|\bon(Success|Failure)\b|scalajs\.dom/;

function mayBeOld({ text }: SourceFile): boolean {
  return MAY_BE_OLD.test(text) || (text.includes('???') && text.includes('scalajs'));
}

/** Only a program that may have an old spelling loads the plugin. */
export async function legacyPluginsFor(sources: readonly SourceFile[]): Promise<Plugin[]> {
  return sources.some(mayBeOld) ? [(await import('./index.ts')).plugin] : [];
}
