import type { SourceFile, Span } from './source.ts';

export type Severity = 'error' | 'warning';

export interface RelatedPlace {
  readonly source: SourceFile;
  readonly span: Span;
  readonly note: string;
}

/**
 * Something wrong with a program, not yet placed or worded. The typer meets many problems in attempts that it then
 * abandons, so the wording waits until one is shown.
 */
export interface Problem {
  /** Stable, in kebab case: `type-mismatch`. */
  readonly code: string;
  readonly severity: Severity;
  /** The whole explanation. Its first line stands by itself. */
  readonly explain: () => string;
  readonly related?: readonly RelatedPlace[];
}

export function error(code: string, explain: () => string): Problem {
  return { code, severity: 'error', explain };
}

export function warning(code: string, explain: () => string): Problem {
  return { code, severity: 'warning', explain };
}

/** Valid Scala that this compiler cannot handle. */
export function unsupported(what: string): Problem {
  return error('unsupported', () => `Rosin does not support ${what}.`);
}

export interface Diagnostic {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly source: SourceFile;
  readonly span: Span;
  readonly related: readonly RelatedPlace[];
}

export interface Report {
  readonly problem: Problem;
  readonly source: SourceFile;
  readonly span: Span;
}

/** Collects the problems of one compile, or of one attempt within it. */
export class Reporter {
  readonly reports: Report[] = [];
  errorCount = 0;

  get hasErrors(): boolean {
    return this.errorCount > 0;
  }

  report(source: SourceFile, span: Span, problem: Problem): void {
    this.reports.push({ problem, source, span });
    if (problem.severity === 'error') this.errorCount++;
  }

  /** Takes over what an attempt reported, once that attempt is kept. */
  adopt(attempt: Reporter): void {
    for (const { source, span, problem } of attempt.reports) this.report(source, span, problem);
  }

  /** The reports in words, in the order they were made. Code that is typed twice reports twice; one is kept. */
  diagnostics(): Diagnostic[] {
    const byPlace = new Map<string, Diagnostic>();
    for (const { problem, source, span } of this.reports) {
      const { severity, code, related = [] } = problem;
      const place = `${source.name}:${span.point}:${severity === 'error' ? '' : code}`;
      if (!byPlace.has(place))
        byPlace.set(place, { severity, code, message: problem.explain(), source, span, related });
    }
    return [...byPlace.values()];
  }
}
