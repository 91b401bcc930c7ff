/**
 * Emitted text carries the user's positions as marks, which travel through concatenation for free. One pass at the
 * end takes them out and notes where each stood. String literals are escaped, so a NUL can only delimit a mark.
 */
import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { Position } from '../../ir/trees.ts';

export const positionMark = ({ file, offset }: Position): string => `\0${offset}:${file}\0`;

export const withoutMarks = (text: string): string => text.replace(/\0[^\0]*\0/g, '');

/** A line of library code. */
const UNMAPPED: SourceMapSegment[] = [];

class LineIndex {
  private readonly starts = [0];

  constructor(text: string) {
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) this.starts.push(end + 1);
  }

  /** Both from zero. */
  locate(offset: number): [line: number, column: number] {
    let low = 0;
    for (let high = this.starts.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return [low, offset - this.starts[low]];
  }
}

/** Joins a file's pieces, each of them whole lines, without their marks. It gets a source map if it had any. */
export function joinWithSourceMap(
  name: string,
  pieces: readonly string[],
  sources: Readonly<Record<string, string>>,
): Record<string, string> {
  const files = Object.keys(sources);
  const originals = files.map((file) => new LineIndex(sources[file]));
  const lines: SourceMapSegment[][] = [];
  let isMapped = false;

  const unmarkLine = (marked: string): string => {
    const parts = marked.split('\0');
    const segments: SourceMapSegment[] = [];
    let text = parts[0];
    for (let i = 1; i < parts.length; i += 2) {
      const colon = parts[i].indexOf(':');
      const source = files.indexOf(parts[i].slice(colon + 1));
      // Of two marks in one place, the later belongs to the inner tree.
      if (source >= 0 && parts[i + 1] !== '') {
        segments.push([text.length, source, ...originals[source].locate(Number(parts[i].slice(0, colon)))]);
      }
      text += parts[i + 1];
    }
    isMapped ||= segments.length > 0;
    lines.push(segments);
    return text;
  };

  const code = pieces.map((piece) => {
    if (piece.includes('\0')) return `${piece.split('\n').slice(0, -1).map(unmarkLine).join('\n')}\n`;
    for (let end = piece.indexOf('\n'); end >= 0; end = piece.indexOf('\n', end + 1)) lines.push(UNMAPPED);
    return piece;
  });
  if (!isMapped) return { [name]: code.join('') };

  // Some tools let a line without mappings continue the one before; a segment without a source ends it.
  const mappings = encode(
    lines.map((segments, i) => (segments === UNMAPPED && lines[i - 1] !== UNMAPPED ? [[0]] : segments)),
  );
  const map = { version: 3, file: name, sources: files, sourcesContent: Object.values(sources), names: [], mappings };
  code.push(`//# sourceMappingURL=${name}.map\n`);
  return { [name]: code.join(''), [`${name}.map`]: JSON.stringify(map) };
}
