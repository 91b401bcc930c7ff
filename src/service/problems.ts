import type { Diagnostic, Fiddle, Place } from './api.ts';
import { filesOfKind } from './fiddle.ts';

export function errorAt(place: Place, code: string, message: string): Diagnostic {
  return { severity: 'error', code, ...place, message };
}

export function warningAt(place: Place, code: string, message: string): Diagnostic {
  return { severity: 'warning', code, ...place, message };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** Where a problem with the whole fiddle is reported. */
export function startOf({ files }: Fiddle): Place {
  return placeOnLine(filesOfKind(files, 'scala')[0]?.[0] ?? '', 1, 1);
}

export function placeOnLine(file: string, line: number, column: number, endColumn = column): Place {
  return { file, line, column, start: { line, column }, end: { line, column: endColumn } };
}
