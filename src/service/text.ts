import type { Fiddle } from './api.ts';

/** A file's text, whichever of UTF-8, UTF-16 and Windows-1252 its bytes are in. */
export function decodeText(bytes: Uint8Array): string {
  return normalizeText(decode(bytes));
}

/** Drops a byte-order mark and makes every line end in LF. Lines and columns stay what an editor shows. */
export function normalizeText(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

export function normalizeFiddle(fiddle: Fiddle): Fiddle {
  const files = Object.entries(fiddle.files).map(([name, text]) => [name, normalizeText(text)]);
  return { ...fiddle, files: Object.fromEntries(files) };
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Flavour(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some versions of Node decode this as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** By the byte-order mark, or else by the zero byte of the first character, which in source code is ASCII. */
function utf16Flavour([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}
