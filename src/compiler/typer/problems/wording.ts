/** Phrases that the typer's messages share. */
import type { Env } from '../../types/env.ts';
import { showType } from '../../types/show.ts';
import type { Type } from '../../types/types.ts';

export function quoted(text: string): string {
  return `\`${text}\``;
}

export function quotedType(env: Env, type: Type): string {
  return quoted(showType(env, type));
}

/** `1 argument`, `2 arguments`, `no arguments`. */
export function counted(count: number, noun: string): string {
  return `${count === 0 ? 'no' : count} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalized(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

export function indented(lines: readonly string[]): string {
  return lines.map((line) => `    ${line}`).join('\n');
}

/** The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= from.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= to.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (from[i - 1] === to[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[from.length][to.length];
}

/** A paragraph that offers the nearest of some names, or nothing where none is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const allowed = Math.min(2, Math.floor(name.length / 3));
  const near = [...new Set(known)]
    .filter((other) => other !== name && !/[$<]/.test(other) && Math.abs(other.length - name.length) <= allowed)
    .map((other) => ({ other, distance: editDistance(name.toLowerCase(), other.toLowerCase()) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((a, b) => a.distance - b.distance);
  const nearest = near.filter(({ distance }) => distance === near[0].distance).slice(0, 3);
  return nearest.length > 0 ? `\n\nDid you mean ${nearest.map(({ other }) => quoted(other)).join(' or ')}?` : '';
}
