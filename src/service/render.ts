import type { Diagnostic, Fiddle, Place } from './api.ts';
import { normalizeText } from './text.ts';

export type Paint = (style: Diagnostic['severity'] | 'note' | 'faint', text: string) => string;

/**
 * Diagnostics as a terminal shows them:
 *
 *     Main.scala:2:16: error: type mismatch [type-mismatch]
 *       2 |   val n: Int = "one"
 *         |                ^~~~~
 */
export function renderDiagnostics(
  diagnostics: readonly Diagnostic[],
  { files }: Fiddle,
  paint: Paint = (_style, text) => text,
): string {
  function block(place: Place, style: Parameters<Paint>[0], message: string, suffix = ''): string[] {
    const [headline, ...details] = message.split('\n');
    return [
      `${place.file}:${place.line}:${place.column}: ${paint(style, style)}: ${headline}${suffix}`,
      ...excerpt(place, style),
      ...details.map((line) => `  ${line}`.trimEnd()),
    ];
  }

  function excerpt({ file, line, column, start, end }: Place, style: Parameters<Paint>[0]): string[] {
    const text = Object.hasOwn(files, file) ? normalizeText(files[file]).split('\n')[line - 1] : undefined;
    if (text === undefined) return [];
    const number = String(line).padStart(3);
    const from = start.line === line ? start.column - 1 : Math.max(0, text.search(/\S/));
    const to = end.line === line ? end.column - 1 : text.length;
    // Tabs are kept, so that the marks line up at any tab width.
    const indent = text.slice(0, from).replace(/[^\t]/gu, ' ');
    const marks = [text.slice(from, column - 1), text.slice(column, to)].map((part) => part.replace(/./gu, '~'));
    return [
      `${paint('faint', `${number} |`)} ${text}`.trimEnd(),
      `${paint('faint', `${' '.repeat(number.length)} |`)} ${indent}${paint(style, marks.join('^'))}`,
    ];
  }

  return diagnostics
    .map((diagnostic) => [
      ...block(diagnostic, diagnostic.severity, diagnostic.message, paint('faint', ` [${diagnostic.code}]`)),
      ...(diagnostic.related ?? []).flatMap((note) => block(note, 'note', note.message)),
    ])
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
