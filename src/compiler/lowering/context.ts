import type { ClassDef } from '../../ir/definitions.ts';
import type { Reporter } from '../diagnostics.ts';
import type { Env } from '../types/env.ts';
import type { Erasure } from './erasure.ts';
import type { Naming } from './naming.ts';
import type { Survey } from './survey/survey.ts';

/** What the lowering of one compile shares. */
export interface Lowering {
  readonly env: Env;
  readonly naming: Naming;
  readonly erasure: Erasure;
  readonly survey: Survey;
  readonly reporter: Reporter;
  /** Classes that expressions give rise to, beside those of the source. */
  readonly extraClasses: ClassDef[];
}
