import fc from 'fast-check';
import lz from 'lz-string';
import { expect, test } from 'vitest';
import { decodeFragment, encodeFragment, sealPayload, shareLink } from '../../src/service/share/link.ts';
import { unpackedLengthExceeds } from '../../src/service/share/unpacked-length.ts';

const fiddle = { files: { 'Main.scala': 'object Main extends App { println("héllo 🎻") }\n'.repeat(20) }, title: 'Hi' };
const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom('a', 'b'), size: 'large' }));
const linkTo = (json) => sealPayload(lz.compressToEncodedURIComponent(json).replaceAll('+', '_'));

test('any text survives a link, which is URL-safe and ends in a letter or digit', () => {
  const survives = (text) => {
    const fragment = encodeFragment({ files: { 'A.scala': text } });
    expect(fragment).toMatch(/^v1\.[\w-]+[a-z0-9]$/);
    expect(decodeFragment(fragment)).toEqual({ files: { 'A.scala': text } });
  };
  fc.assert(fc.property(texts, survives), { seed: 1 });
});

test('a link of version 1 stays readable', () => {
  expect(decodeFragment('v1.N4IgZglgNgpgziAXKAsgQwgOwHRwMZpRpIgD2ARgFYx4AuABOliAL4tA0dwcpny')).toEqual({
    files: { 'Main.scala': 'object Main' },
  });
});

test('a link keeps the path of its base', async () => {
  expect(await shareLink(fiddle, 'https://example.org/rosin/#old')).toMatch(/^https:\/\/example\.org\/rosin\/#v1\./);
});

test('what mail and Markdown do to a link is undone', () => {
  const fragment = encodeFragment(fiddle);
  expect(fragment).toContain('_');
  expect(decodeFragment(`${fragment.replaceAll('_', '%5C_')}).`)).toEqual(fiddle);
  expect(decodeFragment(`${fragment.slice(0, 40)}%20${fragment.slice(40).replaceAll('_', '%5F')}`)).toEqual(fiddle);
});

test('a link that is cut anywhere says so', () => {
  const fragment = encodeFragment(fiddle);
  for (let end = 3; end < fragment.length; end++) {
    expect(() => decodeFragment(fragment.slice(0, end))).toThrow('cut short or damaged');
  }
});

test('a link of a later version says so, and another fragment is no link', () => {
  expect(() => decodeFragment('v2.abc')).toThrow('newer Rosin');
  expect(decodeFragment('section')).toBeUndefined();
});

test.each(['null', '{"files":{}}', '{"files":{"A.scala":1}}', '{"files":{"../A.scala":""}}', '{"files'])(
  'a link that holds %s is refused',
  (json) => expect(() => decodeFragment(linkTo(json))).toThrow('damaged'),
);

test('the unpacked length is known exactly without unpacking', () => {
  const isExact = (text) => {
    const compressed = lz.compressToEncodedURIComponent(text);
    expect(unpackedLengthExceeds(compressed, text.length)).toBe(false);
    expect(unpackedLengthExceeds(compressed, text.length - 1)).toBe(true);
  };
  fc.assert(fc.property(texts, isExact), { seed: 1, numRuns: 300 });
});

test('a fiddle over the limit is neither shared nor opened', () => {
  const large = { files: { 'A.scala': 'a'.repeat(1_000_000) } };
  expect(() => encodeFragment(large)).toThrow('at most 1,000,000 characters');
  expect(() => decodeFragment(linkTo(JSON.stringify(large)))).toThrow('at most 1,000,000 characters');
});
