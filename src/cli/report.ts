import { styleText } from 'node:util';
import type { Diagnostic, Fiddle, Place } from '../service/api.ts';
import { type Paint, renderDiagnostics } from '../service/render.ts';

const STYLES = { error: 'red', warning: 'yellow', note: 'cyan', faint: 'dim' } as const;

const paint: Paint = (style, text) =>
  process.stderr.isTTY && process.stderr.hasColors() ? styleText(STYLES[style], text) : text;

/** Prints the diagnostics under the files' paths on disk, so that terminals and editors can follow them. */
export function report(
  diagnostics: readonly Diagnostic[],
  { files }: Fiddle,
  paths: ReadonlyMap<string, string>,
): void {
  const pathOf = (name: string): string => paths.get(name) ?? name;
  const onDisk = <P extends Place>(place: P): P => ({ ...place, file: pathOf(place.file) });
  const moved = diagnostics.map((diagnostic) => ({ ...onDisk(diagnostic), related: diagnostic.related?.map(onDisk) }));
  const filesOnDisk = Object.fromEntries(Object.entries(files).map(([name, text]) => [pathOf(name), text]));
  process.stderr.write(renderDiagnostics(moved, { files: filesOnDisk }, paint));
}
