// A sample is NAME.scala or a folder NAME/. In run/, NAME.out holds what it prints. In diagnostics/, NAME.txt holds its
// rendered diagnostics, which `vitest run --update` writes.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { readFiddle } from '../src/cli/inputs.ts';
import { runInNode } from '../src/cli/output.ts';
import { createCompiler, renderDiagnostics } from '../src/node/index.ts';

const compiler = await createCompiler({ checkIr: true });

function samplesIn(group, extension, folder = '') {
  const root = fileURLToPath(new URL(`samples/${group}`, import.meta.url));
  return fs.readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = path.posix.join(folder, entry.name.replace(/\.scala$/, ''));
    const sample = { name, source: path.join(root, folder, entry.name), expected: path.join(root, name + extension) };
    if (entry.isDirectory()) return fs.existsSync(sample.expected) ? sample : samplesIn(group, extension, name);
    return entry.name.endsWith('.scala') ? sample : [];
  });
}

describe('run', () => {
  for (const { name, source, expected } of samplesIn('run', '.out')) {
    test(name, async () => {
      const { fiddle } = readFiddle([source]);
      const built = await compiler.build(fiddle);
      expect(built.output, renderDiagnostics(built.diagnostics, fiddle)).toBeDefined();
      const { status, stdout, stderr } = await runInNode(fiddle, built, { capture: true, timeout: 30_000 });
      expect(status, stderr).toBe(0);
      expect(stdout).toBe(fs.readFileSync(expected, 'utf8'));
    });
  }
});

describe('diagnostics', () => {
  for (const { name, source, expected } of samplesIn('diagnostics', '.txt')) {
    test(name, async () => {
      const { fiddle } = readFiddle([source]);
      // Most samples have no main method, and need not be told so.
      const diagnostics = (await compiler.build(fiddle)).diagnostics.filter(({ code }) => code !== 'no-main-class');
      const rendered = renderDiagnostics(diagnostics, fiddle);
      expect(rendered).not.toBe('');
      expect(rendered).not.toContain('[internal]');
      await expect(rendered).toMatchFileSnapshot(expected);
    });
  }
});
