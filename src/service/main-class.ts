import type { Diagnostic, Place } from './api.ts';
import type { Word } from './directives.ts';
import { errorAt } from './problems.ts';

/** The object to run: the one that is named, or the only one there is, or the only one called `Main`. */
export function chooseMainClass(
  candidates: readonly string[],
  named: Word | undefined,
  fallbackPlace: Place,
  diagnostics: Diagnostic[],
): string | undefined {
  if (named) {
    if (candidates.includes(named.text)) return named.text;
    const others = candidates.length > 0 ? ` These can be run: ${candidates.join(', ')}.` : '';
    const message = `There is no object ${named.text} with a method main(args: Array[String]).${others}`;
    diagnostics.push(errorAt(named.place, 'main-class-not-found', message));
    return undefined;
  }
  if (candidates.length <= 1) return candidates[0];
  const calledMain = candidates.filter((name) => /(^|\.)Main$/.test(name));
  if (calledMain.length === 1) return calledMain[0];
  const choices = candidates.map((name) => `\n  //> using mainClass ${name}`).join('');
  diagnostics.push(errorAt(fallbackPlace, 'several-main-classes', `Several objects can be run. Choose one:${choices}`));
  return undefined;
}
