/**
 * A shared fiddle travels in the link's fragment, which no server sees: `#v1.` + payload + checksum.
 *
 * The payload is the fiddle's JSON under lz-string, in the URL-safe Base64 alphabet. The checksum tells a link that was
 * cut from one that is whole, and being alphanumeric it gives chat programs no trailing punctuation to drop.
 */
import lz from 'lz-string';
import type { Fiddle } from '../api.ts';
import { asFiddle } from '../fiddle.ts';
import { unpackedLengthExceeds } from './unpacked-length.ts';

const VERSION = 1;
const CHECKSUM_LENGTH = 7;
/** The most characters that a link may unpack to. */
export const MAX_SHARED_LENGTH = 1_000_000;

export class LinkError extends Error {}

/** A link that opens the fiddle in the Rosin at `base`, and runs it. */
export async function shareLink(fiddle: Fiddle, base: string | URL): Promise<string> {
  return new URL(`#${encodeFragment(fiddle)}`, base).href;
}

export function encodeFragment({ files, title }: Fiddle): string {
  const json = JSON.stringify({ files, title });
  if (json.length > MAX_SHARED_LENGTH) throw tooLarge();
  return sealPayload(lz.compressToEncodedURIComponent(json).replaceAll('+', '_'));
}

export function sealPayload(payload: string): string {
  return `v${VERSION}.${payload}${checksum(payload)}`;
}

/** The fiddle in a fragment (without its `#`), or undefined if the fragment is not meant to hold one. */
export function decodeFragment(fragment: string): Fiddle | undefined {
  const [, version, body] = /^v(\d+)\.(.*)$/s.exec(fragment) ?? [];
  if (version === undefined) return undefined;
  if (Number(version) !== VERSION)
    throw new LinkError('This link was made by a newer Rosin. Reload the page to update.');

  // Mail wraps lines, Markdown escapes underscores, and a sentence may end right after the link.
  const cleaned = body
    .replace(/%5f/gi, '_')
    .replace(/%2d/gi, '-')
    .replace(/%[0-9a-f]{2}|[^\w-]/gi, '');
  const payload = cleaned.slice(0, -CHECKSUM_LENGTH);
  if (cleaned.slice(-CHECKSUM_LENGTH) !== checksum(payload)) throw damaged();
  const compressed = payload.replaceAll('_', '+');
  if (unpackedLengthExceeds(compressed, MAX_SHARED_LENGTH)) throw tooLarge();
  const fiddle = asFiddle(unpack(compressed));
  if (!fiddle) throw damaged();
  return fiddle;
}

function unpack(compressed: string): unknown {
  try {
    return JSON.parse(lz.decompressFromEncodedURIComponent(compressed));
  } catch {
    throw damaged();
  }
}

/** 32-bit FNV-1a, in base 36. */
function checksum(payload: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < payload.length; i++) hash = Math.imul(hash ^ payload.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36).padStart(CHECKSUM_LENGTH, '0');
}

function damaged(): LinkError {
  return new LinkError('This link is cut short or damaged. Ask for it again, and copy all of it.');
}

function tooLarge(): LinkError {
  return new LinkError(`A link holds at most ${MAX_SHARED_LENGTH.toLocaleString('en')} characters of source code.`);
}
