/** Matches on integers, characters or strings, which can jump straight to their case. */
import { block, literal } from '../../typed/builders.ts';
import type { Case, Expr, Match, Pattern } from '../../typed/trees.ts';
import type { Constant } from '../../types/constants.ts';
import type { Env } from '../../types/env.ts';
import { primitiveTagOf, typeSymbolOf } from '../../types/views.ts';
import type { CodeBuilder } from './code-builder.ts';
import { stepsOf } from './steps.ts';

/** With fewer, comparing is as quick. */
const MIN_KEYS = 3;
const INTEGRAL: ReadonlySet<string | undefined> = new Set(['int', 'char', 'short', 'byte']);

type KeyKind = 'int' | 'string';

/** Whether a match is a plain switch: on an `Int` or a `String`, with distinct literals, no guards and a last `_`. */
export function isSwitch(env: Env, { selector, cases }: Match): boolean {
  const kind = keyKindOf(env, selector);
  const last = cases.at(-1);
  if (!kind || last?.pattern.kind !== 'wildcardPattern' || last.guard) return false;
  if (kind === 'int' && primitiveTagOf(env, selector.type) !== 'int') return false;
  return keysOf(cases.slice(0, -1), (constant) => (constant.tag === kind ? constant : undefined)) !== undefined;
}

/** The match as a plain switch, if it can be made one by widening its keys and adding a default. */
export function asSwitch(code: CodeBuilder, match: Match, scrutinee: Expr, otherwise: () => Expr): Match | undefined {
  const { env, span } = code;
  const kind = keyKindOf(env, scrutinee);
  const last = match.cases.at(-1);
  if (!kind || !last) return undefined;
  const hasDefault = !last.guard && matchesEverything(last.pattern);
  const keyed = hasDefault ? match.cases.slice(0, -1) : match.cases;
  const keys = keysOf(keyed, (constant) => asKey(constant, kind));
  if (!keys) return undefined;

  const type = kind === 'int' ? env.defs.int : env.defs.string;
  const cases = keyed.map((one, index): Case => {
    const alternatives = keys[index].map((key): Pattern => ({
      kind: 'valuePattern',
      span,
      type,
      value: literal(env, one.span, key),
    }));
    return {
      ...one,
      pattern: alternatives.length === 1 ? alternatives[0] : { kind: 'alternativePattern', span, type, alternatives },
    };
  });
  const body = hasDefault ? block(last.span, stepsOf(code, last.pattern, scrutinee), last.body) : otherwise();
  cases.push({ kind: 'case', span, pattern: { kind: 'wildcardPattern', span, type }, guard: undefined, body });
  const needsWidening = kind === 'int' && primitiveTagOf(env, scrutinee.type) !== 'int';
  return { ...match, selector: needsWidening ? code.call(scrutinee, 'toInt') : scrutinee, cases };
}

function keyKindOf(env: Env, { type }: Expr): KeyKind | undefined {
  if (INTEGRAL.has(primitiveTagOf(env, type))) return 'int';
  return typeSymbolOf(env, type) === env.defs.string.symbol ? 'string' : undefined;
}

function asKey(constant: Constant, kind: KeyKind): Constant | undefined {
  if (kind === 'string') return constant.tag === 'string' ? constant : undefined;
  return INTEGRAL.has(constant.tag) ? { tag: 'int', value: constant.value as number } : undefined;
}

function matchesEverything(pattern: Pattern): boolean {
  return pattern.kind === 'wildcardPattern' || (pattern.kind === 'bindPattern' && matchesEverything(pattern.pattern));
}

/** The keys of each case, if all are literals that `convert` accepts and no two are equal. */
function keysOf(
  cases: readonly Case[],
  convert: (constant: Constant) => Constant | undefined,
): Constant[][] | undefined {
  const seen = new Set<unknown>();
  const keys: Constant[][] = [];
  for (const { pattern, guard } of cases) {
    const own: Constant[] = [];
    for (const one of pattern.kind === 'alternativePattern' ? pattern.alternatives : [pattern]) {
      const key = one.kind === 'valuePattern' && one.value.kind === 'literal' ? convert(one.value.constant) : undefined;
      if (guard || !key || seen.has(key.value)) return undefined;
      seen.add(key.value);
      own.push(key);
    }
    keys.push(own);
  }
  return seen.size >= MIN_KEYS ? keys : undefined;
}
