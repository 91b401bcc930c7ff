/**
 * The rules that need all types to be known, and the warnings. They run on programs that have typed without an error.
 *
 * There are three rounds, since each takes for granted what the one before has checked: the shape of each class, then
 * its members and code, and last what only shows after erasure and mixing in.
 */
import type { Reporter } from '../diagnostics.ts';
import { Erasure } from '../lowering/erasure.ts';
import { Naming } from '../lowering/naming.ts';
import { forEachChild, type Tree } from '../typed/traverse.ts';
import type { ClassDef, CompilationUnit } from '../typed/trees.ts';
import type { Env } from '../types/env.ts';
import { Flag } from '../types/flags.ts';
import type { Sym, TermSymbol, TypeSymbol } from '../types/symbols.ts';
import { type Checker, spanOf } from './checker.ts';
import { checkImplemented } from './classes/abstract-members.ts';
import { checkCompanion } from './classes/companions.ts';
import { checkDoubleDefinitions, checkErasedDefinitions } from './classes/double-definitions.ts';
import { checkEscapes } from './classes/escapes.ts';
import { checkParents } from './classes/inheritance.ts';
import { checkMixins, superCallsOfTraits } from './classes/mixins.ts';
import { checkOverrides } from './classes/overriding.ts';
import { checkValueClass } from './classes/value-classes.ts';
import { checkVariance } from './classes/variance.ts';
import { checkDefinitionAnnotations, checkUse } from './code/annotations.ts';
import { checkComparison } from './code/comparisons.ts';
import { ForwardReferences } from './code/forward-references.ts';
import { checkInitialization, checkSelfCall } from './code/initialization.ts';
import { checkStatements } from './code/pure-statements.ts';
import { checkRefinements } from './code/refinements.ts';
import { checkSuperArguments, checkSuperSelection } from './code/super-calls.ts';
import { checkTailCalls } from './code/tail-calls.ts';
import { checkInstanceTest, checkTestedType } from './code/type-tests.ts';
import { checkKinds, checkKindsIn } from './kinds.ts';
import { checkCatch, checkMatch } from './matches/index.ts';
import { silenceWarnings } from './nowarn.ts';

/** A tree, and the innermost definition around it. */
interface Site {
  readonly tree: Tree;
  readonly parent: Tree | undefined;
  readonly owner: Sym;
}

export function check(env: Env, { source, classes }: CompilationUnit, reporter: Reporter): void {
  const checker: Checker = { ...env, source, report: (span, problem) => reporter.report(source, span, problem) };
  const sites = sitesIn(classes);
  const trees = sites.map(({ tree }) => tree);
  const allClasses = trees.filter((tree) => tree.kind === 'class');
  const errorsBefore = reporter.errorCount;
  const isSound = (): boolean => reporter.errorCount === errorsBefore;

  for (const tree of allClasses) checkShape(checker, tree);
  for (const tree of trees) {
    if (tree.kind === 'val' || tree.kind === 'def' || tree.kind === 'type') checkRefinements(checker, tree.symbol);
    else if (tree.kind === 'select' && tree.qualifier.kind === 'super')
      checkSuperSelection(checker, tree, tree.qualifier);
  }
  if (isSound()) {
    const forwardReferences = new ForwardReferences(checker);
    for (const site of sites) {
      forwardReferences.visit(site.tree, site.parent);
      checkTree(checker, site);
      if (site.tree.kind === 'def') checkTailCalls(checker, site.tree, allClasses);
    }
  }
  if (isSound()) {
    const erasure = new Erasure(env, new Naming());
    const superCalls = superCallsOfTraits(trees.filter((tree) => tree.kind === 'select'));
    for (const { symbol } of allClasses) {
      checkErasedDefinitions(checker, erasure, symbol);
      checkMixins(checker, symbol, superCalls);
    }
  }
  silenceWarnings(reporter, source, trees);
}

/** Parents first, in the order of the source. */
function sitesIn(classes: readonly ClassDef[]): Site[] {
  const sites: Site[] = [];
  const waiting = classes.map((tree): Site => ({ tree, parent: undefined, owner: tree.symbol.owner })).reverse();
  for (let site = waiting.pop(); site; site = waiting.pop()) {
    sites.push(site);
    const parent = site.tree;
    const owner =
      parent.kind === 'class' || parent.kind === 'def' || parent.kind === 'val' ? parent.symbol : site.owner;
    const children: Site[] = [];
    forEachChild(parent, (tree) => children.push({ tree, parent, owner }));
    while (children.length > 0) waiting.push(children.pop() as Site);
  }
  return sites;
}

function checkShape(checker: Checker, tree: ClassDef): void {
  checkParents(checker, tree);
  checkValueClass(checker, tree);
  checkDoubleDefinitions(checker, tree.symbol);
  checkCompanion(checker, tree.symbol);
  checkEscapes(checker, tree);
  checkSuperArguments(checker, tree);
}

function checkSignature(checker: Checker, symbol: TermSymbol | TypeSymbol): void {
  if (!symbol.is(Flag.Synthetic)) checkKindsIn(checker, spanOf(symbol), symbol.info);
  checkDefinitionAnnotations(checker, symbol);
}

function checkTree(checker: Checker, { tree, parent, owner }: Site): void {
  switch (tree.kind) {
    case 'class':
      checkOverrides(checker, tree.symbol);
      checkImplemented(checker, tree.symbol);
      checkVariance(checker, tree.symbol);
      checkInitialization(checker, tree);
      checkDefinitionAnnotations(checker, tree.symbol);
      for (const [index, type] of tree.symbol.parents.entries()) {
        checkKindsIn(checker, tree.parentSpans[index], type);
        if (type.kind === 'ref') checkUse(checker, tree.parentSpans[index], type.symbol, tree.symbol);
      }
      return checkStatements(checker, tree.body);
    case 'def':
      checkSelfCall(checker, tree);
      return checkSignature(checker, tree.symbol);
    case 'val':
    case 'type':
      return checkSignature(checker, tree.symbol);
    case 'block':
      return checkStatements(checker, tree.statements);
    case 'select':
      if (tree.qualifier.kind === 'new') checkUse(checker, tree.span, tree.symbol.owner, owner);
      return checkUse(checker, tree.span, tree.symbol, owner);
    case 'ident':
      return checkUse(checker, tree.span, tree.symbol, owner);
    case 'apply':
      return checkComparison(checker, tree);
    case 'typeApply':
      if (tree.fun.type.kind === 'poly') checkKinds(checker, tree.span, tree.fun.type.typeParams, tree.args);
      return checkInstanceTest(checker, tree);
    case 'typePattern':
      return checkTestedType(checker, tree.span, tree.tested);
    case 'match':
      return checkMatch(checker, tree, parent?.kind === 'partialFunction');
    case 'try':
      return checkCatch(checker, tree.cases);
  }
}
