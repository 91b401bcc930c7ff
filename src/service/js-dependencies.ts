/** Orders the classic scripts named by `//> using jsDependency FILE-OR-URL [dependsOn FILE...]`. */
import type { Diagnostic, Fiddle } from './api.ts';
import type { Word } from './directives.ts';
import { errorAt } from './problems.ts';

export interface ScriptDependency {
  readonly script: Word;
  readonly dependsOn: readonly Word[];
}

export function isUrl(script: string): boolean {
  return /^https?:\/\//.test(script);
}

/** Each script comes after those it depends on, and otherwise in the order written. */
export function orderScripts(
  dependencies: readonly ScriptDependency[],
  files: Fiddle['files'],
  diagnostics: Diagnostic[],
): string[] {
  const declared = dependencies.map(({ script }) => script.text);
  const ordered = new Set<string>();

  function visit({ text, place }: Word, dependents: readonly string[]): void {
    // A URL can be referred to by its last segment: `dependsOn jquery.js`.
    const script = declared.includes(text)
      ? text
      : (declared.find((url) => isUrl(url) && url.endsWith(`/${text}`)) ?? text);
    if (ordered.has(script)) return;
    if (dependents.includes(script)) {
      const cycle = [...dependents.slice(dependents.indexOf(script)), script].join(' -> ');
      diagnostics.push(errorAt(place, 'js-dependency-cycle', `These scripts depend on each other: ${cycle}`));
      return;
    }
    if (!isUrl(script) && !Object.hasOwn(files, script)) {
      diagnostics.push(errorAt(place, 'js-dependency-missing', `There is no file ${script}. Add it, or give its URL.`));
    }
    const needed = dependencies.filter((other) => other.script.text === script).flatMap(({ dependsOn }) => dependsOn);
    for (const word of needed) visit(word, [...dependents, script]);
    ordered.add(script);
  }

  for (const { script } of dependencies) visit(script, []);
  return [...ordered];
}
