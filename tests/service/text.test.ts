import { expect, test } from 'vitest';
import { decodeText } from '../../src/service/text.ts';

const clean = 'val s = "é € “q”"\nval t = 1\n';
const windows1252 = clean.replace('€', '\x80').replace('“', '\x93').replace('”', '\x94');

test.each([
  ['UTF-8', Buffer.from(clean)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${clean}`)],
  ['UTF-16LE', Buffer.from(`\uFEFF${clean}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\uFEFF${clean}`, 'utf16le').swap16()],
  ['UTF-16LE without a mark', Buffer.from(clean, 'utf16le')],
  ['UTF-16BE without a mark', Buffer.from(clean, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(windows1252, 'latin1')],
  ['CRLF', Buffer.from(clean.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(clean.replaceAll('\n', '\r'))],
])('%s reads as the clean text', (_name, bytes) => {
  expect(decodeText(bytes)).toBe(clean);
});
