// Half-typed code is the usual input. Whatever is done to a sample's tokens, the compiler must answer, and not throw.
import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeDefinitions } from '../../src/compiler/editor/index.ts';
import { compile } from '../../src/compiler/index.ts';
import { SourceFile } from '../../src/compiler/source.ts';
import { standardLibrary } from './support.ts';

const library = await standardLibrary();
const samples = fs
  .readdirSync('tests/samples/run', { recursive: true })
  .filter((name) => name.endsWith('.scala'))
  .sort()
  .map((name) => fs.readFileSync(`tests/samples/run/${name}`, 'utf8'))
  .filter((text) => !text.includes('//> using'))
  .map((text) => text.match(/\s*(?:"(?:[^"\\\n]|\\.)*"|[\w$]+|[-+*/<>=:!&|^%~?#@]+|\S)/g));

/** Replacing a word by another of the program keeps it parsing, so that the later phases get their share. */
const edits = {
  cut: (tokens, at) => tokens.slice(0, at),
  delete: (tokens, at) => tokens.toSpliced(at, 1),
  swap: (tokens, at, other) => tokens.with(at, tokens[other]).with(other, tokens[at]),
  rename: (tokens, at, other) => {
    const [target, word] = [at, other].map((start) =>
      tokens.findIndex((token, index) => index >= start && /\w$/.test(token)),
    );
    return target < 0 || word < 0 ? tokens : tokens.with(target, tokens[target].replace(/\S+/, tokens[word].trim()));
  },
};

const damaged = fc
  .tuple(fc.nat(samples.length - 1), fc.constantFrom(...Object.keys(edits), 'rename', 'rename'), fc.nat(), fc.nat())
  .map(([sample, edit, at, other]) => {
    const tokens = samples[sample];
    return edits[edit](tokens, at % tokens.length, other % tokens.length).join('');
  });

test('damaged programs give diagnostics, and the editor can still type them', { timeout: 300_000 }, () => {
  let refused = 0;
  const property = fc.property(fc.noBias(damaged), (text) => {
    const source = new SourceFile('Main.scala', text);
    const { diagnostics } = compile(library, [source], { plugins: [] });
    if (diagnostics.some(({ severity }) => severity === 'error')) refused++;
    for (const { span } of diagnostics) expect(span.point).toBeLessThanOrEqual(text.length);
    describeDefinitions({ library, sources: [source], plugins: [] }, source);
  });
  const numRuns = Number(process.env.FUZZ_RUNS ?? 400);
  fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns, endOnFailure: true });
  expect(refused).toBeGreaterThan(numRuns / 2);
});
