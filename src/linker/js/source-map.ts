/**
 * Emitted text carries the user's positions as marks, which travel through concatenation for free. One pass at the
 * end takes them out and notes where each stood. String literals are escaped, so a NUL can only delimit a mark.
 */
import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { Position } from '../../ir/trees.ts';

export const positionMark = ({ file, offset }: Position): string => `\0${offset}:${file}\0`;

export const withoutMarks = (text: string): string => text.replace(/\0[^\0]*\0/g, '');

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

/** The file without its marks, and its source map if it had any. */
export function extractSourceMap(
  name: string,
  marked: string,
  sources: Readonly<Record<string, string>>,
): Record<string, string> {
  const pieces = marked.split('\0');
  if (pieces.length === 1) return { [name]: marked };
  const code = pieces.filter((_, i) => i % 2 === 0).join('');
  const generated = new LineIndex(code);
  const files = Object.keys(sources);
  const originals = files.map((file) => new LineIndex(sources[file]));

  const lines: SourceMapSegment[][] = [];
  let offset = 0;
  for (let i = 1; i < pieces.length; i += 2) {
    offset += pieces[i - 1].length;
    const colon = pieces[i].indexOf(':');
    const source = files.indexOf(pieces[i].slice(colon + 1));
    // Of two marks in one place, the later belongs to the inner tree.
    if (source < 0 || (pieces[i + 1] === '' && i + 2 < pieces.length)) continue;
    const [line, column] = generated.locate(offset);
    while (lines.length <= line) lines.push([]);
    lines[line].push([column, source, ...originals[source].locate(Number(pieces[i].slice(0, colon)))]);
  }
  // Some tools let a line without mappings continue the one before; a segment without a source ends it.
  lines.push([]);
  const mappings = encode(
    lines.map((segments, i) => (segments.length === 0 && lines[i - 1]?.length ? [[0]] : segments)),
  );
  const map = { version: 3, file: name, sources: files, sourcesContent: Object.values(sources), names: [], mappings };
  return { [name]: `${code}//# sourceMappingURL=${name}.map\n`, [`${name}.map`]: JSON.stringify(map) };
}
