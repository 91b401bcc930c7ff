import type { Fiddle } from '../service/api.ts';
import { decodeFragment, LinkError } from '../service/share/link.ts';

export interface EmbedRequest {
  /** The fiddle, or why there is none. */
  readonly content: Fiddle | string;
  readonly theme: string;
  readonly fontSize: number;
  readonly readOnly: boolean;
  readonly split: number;
}

/** The options are in the query. The fragment is that of a share link, or holds `code` and `html` as parameters. */
export function readEmbedRequest({ searchParams, hash }: URL): EmbedRequest {
  const number = (name: string, initial: number, min: number, max: number): number =>
    Math.max(min, Math.min(max, Number(searchParams.get(name)) || initial));
  return {
    content: contentOf(hash.slice(1)),
    theme: searchParams.get('theme') ?? 'system',
    fontSize: number('font-size', 14, 8, 48),
    readOnly: (searchParams.get('read-only') ?? 'false') !== 'false',
    split: number('split', 60, 15, 85),
  };
}

function contentOf(fragment: string): Fiddle | string {
  const { code, html } = Object.fromEntries(new URLSearchParams(fragment));
  if (code !== undefined) return { files: { 'Main.scala': code, ...(html !== undefined && { 'index.html': html }) } };
  try {
    return decodeFragment(fragment) ?? 'The address of this embed holds no code.';
  } catch (error) {
    if (error instanceof LinkError) return error.message;
    throw error;
  }
}
