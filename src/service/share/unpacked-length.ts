const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-';
const BYTE_LITERAL = 0;
const WIDE_LITERAL = 1;
const END = 2;

/**
 * Whether lz-string's URI-safe text unpacks to more than `limit` characters, found without unpacking it.
 *
 * Each code names a dictionary entry, and adds an entry one character longer than the one named before. So n codes can
 * stand for n²/2 characters, and lz-string has no limit of its own. This follows the codes and keeps only the lengths.
 */
export function unpackedLengthExceeds(compressed: string, limit: number): boolean {
  let position = 0;
  function readBits(count: number): number {
    let value = 0;
    for (let bit = 0; bit < count; bit++, position++) {
      const sextet = ALPHABET.indexOf(compressed.charAt(Math.floor(position / 6)));
      value |= ((sextet >> (5 - (position % 6))) & 1) << bit;
    }
    return value;
  }

  const entryLengths = [0, 0, 0];
  let previous = 0;
  let total = 0;
  while (position < compressed.length * 6 && total <= limit) {
    // A code is as wide as the number of the entry that it is about to add.
    const code = readBits(32 - Math.clz32(entryLengths.length));
    if (code === END) break;
    let length = entryLengths[code] ?? previous + 1;
    if (code === BYTE_LITERAL || code === WIDE_LITERAL) {
      position += code === BYTE_LITERAL ? 8 : 16;
      length = 1;
      entryLengths.push(length);
    }
    if (previous > 0) entryLengths.push(previous + 1);
    previous = length;
    total += length;
  }
  return total > limit;
}
