// bench.ts [FILE-OR-FOLDER...]: the time of each phase in a first build, and in an edit once the compiler is warm.
// It measures the built package, in a process of its own for each program, so that a first build is really cold.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { readFiddle } from '../src/cli/inputs.ts';
import type * as Rosin from '../src/node/index.ts';
import { inProject } from './paths.ts';

const EDITS = 100;
/** The figure for an edit is the median of the last ones. */
const MEASURED_EDITS = 11;

type Times = Record<Rosin.Phase | 'total', number>;

async function measure(program: string): Promise<void> {
  const { createCompiler, renderDiagnostics }: typeof Rosin = await import(
    pathToFileURL(inProject('dist/index.js')).href
  );
  const { fiddle } = readFiddle([program]);
  const rounds: Times[] = [];
  const compiler = await createCompiler({ onPhase: (phase, ms) => (rounds[rounds.length - 1][phase] += ms) });
  for (let edit = 0; edit <= EDITS; edit++) {
    const edited = Object.entries(fiddle.files).map(([name, text]) => [
      name,
      text.replace(/println\([sf]?"/, `$&${edit}`),
    ]);
    rounds.push({ load: 0, compile: 0, link: 0, total: 0 });
    const start = performance.now();
    const { output, diagnostics } = await compiler.build({ files: Object.fromEntries(edited) });
    rounds[edit].total = performance.now() - start;
    if (!output) throw new Error(renderDiagnostics(diagnostics, fiddle));
  }
  const warm = rounds.slice(-MEASURED_EDITS).sort((a, b) => a.total - b.total)[MEASURED_EDITS >> 1];
  const [first] = rounds;
  printRow(path.basename(program), [
    first.load,
    first.compile,
    first.link,
    first.total,
    warm.compile,
    warm.link,
    warm.total,
  ]);
}

function printRow(name: string, cells: (string | number)[]): void {
  const texts = cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(cell < 100 ? 1 : 0) : cell).padStart(10));
  console.log(name.padEnd(20) + texts.join(''));
}

const programs = process.argv.slice(2);
if (programs[0] === '--one') await measure(programs[1]);
else {
  const examples = fs.readdirSync(inProject('examples')).filter((name) => !name.includes('.'));
  printRow('milliseconds', ['first:load', 'compile', 'link', 'total', 'edit:comp', 'link', 'total']);
  for (const program of programs.length > 0 ? programs : examples.map((name) => inProject('examples', name))) {
    execFileSync(process.execPath, [...process.execArgv, process.argv[1], '--one', program], { stdio: 'inherit' });
  }
}
