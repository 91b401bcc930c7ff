import type { Text } from '@codemirror/state';
import type { Position } from '../../service/api.ts';

/** A position outside the text gives the nearest end of it. */
export function offsetOf({ line, column }: Position, doc: Text): number {
  if (line < 1) return 0;
  if (line > doc.lines) return doc.length;
  const { from, to } = doc.line(line);
  return Math.min(from + column - 1, to);
}

export function positionOf(offset: number, doc: Text): Position {
  const { number, from } = doc.lineAt(offset);
  return { line: number, column: offset - from + 1 };
}
