// Writes the type declarations of the public API. Its few files declare all their types, so each is translated alone.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { inProject } from './paths.ts';

const PUBLIC_FILES = ['node/index.ts', 'service/api.ts', 'service/render.ts', 'service/share/link.ts'];

for (const file of PUBLIC_FILES) {
  const { outputText } = ts.transpileDeclaration(fs.readFileSync(inProject('src', file), 'utf8'), { fileName: file });
  const target = inProject('dist/types', file.replace(/\.ts$/, '.d.ts'));
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, outputText.replaceAll(".ts';", ".js';"));
}
