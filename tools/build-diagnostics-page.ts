/** Writes docs/diagnostics.md from the rendered samples, and names the codes in the sources that have no sample. */
import fs from 'node:fs';
import path from 'node:path';
import { inProject } from './paths.ts';

const SAMPLES = 'tests/samples/diagnostics';
const RENDERED = /^\S+:\d+:\d+: (error|warning): (.*) \[([a-z-]+)\]$/gm;
const DECLARED = /\b(?:error|errorAbout|warning|problem)\(\s*'([a-z]+(?:-[a-z]+)*)'/g;

interface Example {
  readonly severity: string;
  readonly message: string;
  readonly sample: string;
}

function filesUnder(folder: string, extension: string): string[] {
  const names = fs.readdirSync(inProject(folder), { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => name.endsWith(extension))
    .map((name) => path.posix.join(folder, ...name.split(path.sep)))
    .sort();
}

function read(file: string): string {
  return fs.readFileSync(inProject(file), 'utf8');
}

const examples = new Map<string, Example>();
for (const sample of filesUnder(SAMPLES, '.txt')) {
  for (const [, severity, message, code] of read(sample).matchAll(RENDERED)) {
    if (!examples.has(code)) examples.set(code, { severity, message, sample });
  }
}

function table(wanted: string): string {
  const rows = [...examples]
    .filter(([, { severity }]) => severity === wanted)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([code, { message, sample }]) => `| [\`${code}\`](../${sample}) | ${message.replaceAll('|', '\\|')} |`);
  return ['| Code | For example |', '| --- | --- |', ...rows].join('\n');
}

fs.writeFileSync(
  inProject('docs/diagnostics.md'),
  `# Diagnostics

Every diagnostic has a code, which stays the same from release to release; its wording may change. Each code below links
to a sample with the whole message. \`@nowarn\` silences the warnings inside a definition or an expression.

\`npm run docs:diagnostics\` writes this page from the samples in ${SAMPLES}.

## Errors

${table('error')}

## Warnings

${table('warning')}
`,
);

const declared = filesUnder('src/compiler', '.ts').flatMap((file) =>
  [...read(file).matchAll(DECLARED)].map(([, code]) => code),
);
const unsampled = [...new Set(declared)].filter((code) => !examples.has(code));
if (unsampled.length > 0) console.warn(`These codes have no sample in ${SAMPLES}: ${unsampled.join(', ')}`);
