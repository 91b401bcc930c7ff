/** The warnings about matches. */
import type { Case, Expr, Match, Pattern } from '../../typed/trees.ts';
import type { Type } from '../../types/types.ts';
import type { Checker } from '../checker.ts';
import * as problems from '../problems/matches.ts';
import { missingCases, TooComplex } from './exhaustivity.ts';
import { unreachableCase } from './reachability.ts';
import { shapeOf } from './shapes.ts';
import { checkTypeTests } from './unchecked.ts';

export function checkMatch(checker: Checker, { span, selector, cases, synthetic }: Match, isPartial: boolean): void {
  const annotations = annotationsOn(selector);
  if (annotations.includes('scala.unchecked')) return;
  for (const { pattern } of cases) checkTypeTests(checker, pattern, selector.type);
  if (
    annotations.includes('scala.annotation.switch') &&
    cases.length > 2 &&
    !cases.every(({ pattern }) => isKeyed(pattern))
  ) {
    checker.report(span, problems.notASwitch());
  }
  if (!synthetic) checkCoverage(checker, cases, selector.type, isPartial ? undefined : selector);
}

export function checkCatch(checker: Checker, cases: readonly Case[]): void {
  const { throwable } = checker.defs;
  for (const { pattern, guard } of cases) {
    checkTypeTests(checker, pattern, throwable);
    const isWritten = pattern.kind !== 'bindPattern' || pattern.symbol.origin !== undefined;
    const inner = pattern.kind === 'bindPattern' ? pattern.pattern : pattern;
    if (inner.kind === 'wildcardPattern' && !guard && isWritten)
      checker.report(pattern.span, problems.catchesEverything());
  }
  checkCoverage(checker, cases, throwable, undefined);
}

/** Exhaustivity is checked only where there is a `selector` to blame. */
function checkCoverage(checker: Checker, cases: readonly Case[], type: Type, selector: Expr | undefined): void {
  const rows = cases.map(({ pattern, guard }) => ({
    shape: shapeOf(checker, pattern),
    isGuarded: guard !== undefined,
  }));
  const unreachable = unreachableCase(checker, rows);
  if (unreachable >= 0) checker.report(cases[unreachable].pattern.span, problems.unreachableCase());
  if (!selector) return;
  try {
    const missing = missingCases(checker, rows, type);
    const hasGuards = rows.some(({ isGuarded }) => isGuarded);
    if (missing.length > 0) checker.report(selector.span, problems.inexhaustive(missing, hasGuards));
  } catch (failure) {
    if (!(failure instanceof TooComplex)) throw failure;
    checker.report(selector.span, problems.tooComplex());
  }
}

function annotationsOn(selector: Expr): string[] {
  const onType = selector.type.kind === 'annotated' ? selector.type.annotations : [];
  const own = [...onType, ...(selector.kind === 'ascription' ? selector.annotations : [])].map(
    ({ symbol }) => symbol.fullName,
  );
  return selector.kind === 'ascription' ? [...own, ...annotationsOn(selector.value)] : own;
}

function isKeyed(pattern: Pattern): boolean {
  if (pattern.kind === 'alternativePattern') return pattern.alternatives.every(isKeyed);
  if (pattern.kind === 'bindPattern') return isKeyed(pattern.pattern);
  return pattern.kind === 'wildcardPattern' || (pattern.kind === 'valuePattern' && pattern.value.kind === 'literal');
}
