import type { Report, Reporter } from '../diagnostics.ts';
import type { SourceFile, Span } from '../source.ts';
import type { Tree } from '../typed/traverse.ts';
import type { Annotation } from '../types/symbols.ts';

function annotationsOn(tree: Tree): readonly Annotation[] {
  if (tree.kind === 'ascription') return tree.annotations;
  const isDefinition = tree.kind === 'class' || tree.kind === 'def' || tree.kind === 'val' || tree.kind === 'type';
  return isDefinition ? tree.symbol.annotations : [];
}

/** Filters by message cannot apply, as the wording is not scalac's; they silence everything, like no filter. */
function silences({ args: [filter] }: Annotation, code: string): boolean {
  const text = filter?.kind === 'constant' && filter.constant.tag === 'string' ? filter.constant.value : '';
  const category = /^cat=(deprecation|unchecked)$/.exec(text)?.[1];
  return !category || code.startsWith(category === 'deprecation' ? 'deprecated' : 'unchecked');
}

/** Withdraws the warnings, whichever phase gave them, inside whatever is annotated with `@nowarn`. */
export function silenceWarnings({ reports }: Reporter, source: SourceFile, trees: readonly Tree[]): void {
  const isOurs = (report: Report): boolean => report.source === source && report.problem.severity === 'warning';
  if (!reports.some(isOurs)) return;
  const quiet = trees.flatMap((tree): [Span, Annotation][] =>
    annotationsOn(tree)
      .filter(({ symbol }) => symbol.name === 'nowarn' && symbol.fullName === 'scala.annotation.nowarn')
      .map((annotation) => [tree.span, annotation]),
  );
  const isSilenced = ({ span: { point }, problem }: Report): boolean =>
    quiet.some(([{ start, end }, annotation]) => start <= point && point <= end && silences(annotation, problem.code));
  for (const report of reports.splice(0)) if (!isOurs(report) || !isSilenced(report)) reports.push(report);
}
