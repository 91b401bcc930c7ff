import type { Fiddle } from '../service/api.ts';

const OPENING_FENCE = /^\s*(`{3,}|~{3,})\s*([^`]*)$/;

/**
 * A fiddle for each fenced `scala` block of a Markdown text, except those marked `scala ignore`. Each is padded with the
 * empty lines that put its code where it is in the text, so that diagnostics need no translation.
 */
export function snippetsOf(markdown: string, fileName: string): Fiddle[] {
  const snippets: Fiddle[] = [];
  const lines = markdown.split('\n');
  for (let index = 0; index < lines.length; index++) {
    const [, fence, info] = OPENING_FENCE.exec(lines[index]) ?? [];
    if (!fence) continue;
    const closingFence = new RegExp(`^\\s*${fence}+\\s*$`);
    const first = ++index;
    while (index < lines.length && !closingFence.test(lines[index])) index++;
    const [language, ...flags] = info.trim().split(/\s+/);
    if (language !== 'scala' || flags.includes('ignore')) continue;
    snippets.push({ files: { [fileName]: '\n'.repeat(first) + lines.slice(first, index).join('\n') } });
  }
  return snippets;
}
