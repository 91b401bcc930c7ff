/** The compiler: Scala sources to Scala.js IR. A phase runs only if those before it found no error. */
import type { ClassDef } from '../ir/definitions.ts';
import { check } from './checks/index.ts';
import { type Diagnostic, Reporter } from './diagnostics.ts';
import { standardIntrinsics } from './intrinsics/standard/index.ts';
import { lower } from './lowering/index.ts';
import type { SourceFile } from './source.ts';
import { parse } from './syntax/index.ts';
import { typeFiles } from './typer/index.ts';
import { newEnv } from './types/env.ts';
import type { Library } from './types/library.ts';

export interface CompileOptions {
  /** Without it, the result has only diagnostics. */
  readonly lower: boolean;
}

export interface Compiled {
  readonly diagnostics: Diagnostic[];
  readonly classes: ClassDef[];
  readonly mainClasses: string[];
}

export function compile(library: Library, sources: readonly SourceFile[], options: CompileOptions): Compiled {
  const env = newEnv(library.defs);
  const reporter = new Reporter();
  const files = sources.map((source) => ({ source, tree: parse(source, reporter) }));
  const units = reporter.hasErrors ? [] : typeFiles(env, files, standardIntrinsics, reporter);
  if (!reporter.hasErrors) for (const unit of units) check(env, unit, reporter);
  const lowered = reporter.hasErrors || !options.lower ? { classes: [], mainClasses: [] } : lower(env, units, reporter);
  return { diagnostics: reporter.diagnostics(), ...lowered };
}
