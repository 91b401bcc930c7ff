/** A covariant type parameter may only come out of its class, and a contravariant one only go in. */
import { Flag, varianceFlags } from '../../types/flags.ts';
import type { ClassSymbol, Sym, TermSymbol, TypeSymbol, Variance } from '../../types/symbols.ts';
import type { Type } from '../../types/types.ts';
import { asBounds, dealiasOnce } from '../../types/views.ts';
import { type Checker, spanOf } from '../checker.ts';
import { wrongVariance } from '../problems/definitions.ts';

const UNCHECKED = 'scala.annotation.unchecked.uncheckedVariance';

function times(outer: Variance, inner: Variance): Variance {
  return (outer * inner || 0) as Variance;
}

/** Nothing outside one instance can see it, so no subtyping can go wrong. */
function isExempt(symbol: Sym): boolean {
  return symbol.isLocal || symbol.is(Flag.Local);
}

function variantParamsInScope(cls: ClassSymbol): TypeSymbol[] {
  const outer = isExempt(cls) || cls.isStatic ? [] : variantParamsInScope(cls.owner as ClassSymbol);
  return [...outer, ...cls.typeParams.filter((param) => param.is(varianceFlags))];
}

export function checkVariance(checker: Checker, cls: ClassSymbol): void {
  const params = variantParamsInScope(cls);
  if (params.length > 0) {
    for (const parent of [...cls.parents, cls.selfType ?? []].flat())
      new VarianceCheck(checker, params, cls).visit(parent, 1);
    const own = params.filter(({ owner }) => owner === cls);
    const outer = params.filter(({ owner }) => owner !== cls);
    for (const param of cls.typeParams) {
      new VarianceCheck(checker, own, param).visit(param.info, 1);
      new VarianceCheck(checker, outer, param).visit(param.info, -1);
    }
  }
  for (const member of cls.decls.all) {
    if (
      member.kind === 'class' ||
      member.is(Flag.Synthetic | Flag.Module) ||
      (member.kind === 'term' && member.isConstructor)
    )
      continue;
    if (params.length > 0 && !isExempt(member)) new VarianceCheck(checker, params, member).visitMember(member, 1);
    checkOwnParams(checker, member);
  }
  for (const param of cls.typeParams) checkOwnParams(checker, param);
}

/** `type F[+A] >: Lower[A] <: Upper[A]` promises that both bounds are covariant in `A`. */
function checkOwnParams(checker: Checker, symbol: TermSymbol | TypeSymbol): void {
  if (symbol.info.kind !== 'poly') return;
  const { typeParams, result } = symbol.info;
  for (const param of typeParams) checkOwnParams(checker, param);
  if (symbol.kind === 'term') return;
  const { lower, upper } = asBounds(result);
  const check = new VarianceCheck(
    checker,
    typeParams.filter((param) => param.is(varianceFlags)),
    symbol,
  );
  check.visit(lower, 1);
  check.visit(upper, 1);
}

class VarianceCheck {
  constructor(
    private readonly checker: Checker,
    private readonly params: readonly TypeSymbol[],
    private readonly definition: Sym,
  ) {}

  /** The parameters of the definition itself are blamed for their own types. */
  visitMember(member: Sym, variance: Variance): void {
    if (member.kind === 'class') return;
    const isOwnParam = member.owner === this.definition && member.origin && !member.is(Flag.Synthetic);
    const check = isOwnParam ? new VarianceCheck(this.checker, this.params, member) : this;
    check.visit(member.info, member.kind === 'type' && member.isAlias ? 0 : variance);
  }

  visit(type: Type, variance: Variance): void {
    const opposite = times(variance, -1);
    switch (type.kind) {
      case 'ref': {
        const { prefix, symbol, args } = type;
        // An alias with parameters declares its own variances, like a class.
        const isTransparent =
          symbol.kind === 'type' &&
          symbol.isAlias &&
          (args.length === 0 || isExempt(symbol) || symbol.is(Flag.Inferred));
        if (isTransparent) return this.visit(dealiasOnce(this.checker, type), variance);
        if (symbol.kind === 'type' && this.params.includes(symbol) && symbol.variance !== variance) {
          this.checker.report(spanOf(this.definition), wrongVariance(symbol, variance, this.definition));
        }
        if (prefix) this.visit(prefix, variance);
        return args.forEach((arg, index) => this.visit(arg, times(variance, symbol.typeParams[index]?.variance ?? 0)));
      }
      case 'annotated':
        if (!type.annotations.some(({ symbol }) => symbol.fullName === UNCHECKED))
          this.visit(type.underlying, variance);
        return;
      case 'refined':
        for (const parent of type.parents) this.visit(parent, variance);
        for (const member of type.refinement?.decls.all ?? []) this.visitMember(member, variance);
        return;
      case 'existential':
        for (const symbol of type.quantified) this.visit(symbol.info, variance);
        return this.visit(type.underlying, variance);
      case 'method':
        for (const param of type.params) this.visitMember(param, opposite);
        return this.visit(type.result, variance);
      case 'poly': {
        const isMethod = type.result.kind === 'method' || type.result.kind === 'nullary';
        for (const param of isMethod ? type.typeParams : []) this.visitMember(param, opposite);
        return this.visit(type.result, variance);
      }
      case 'nullary':
        return this.visit(type.result, variance);
      case 'bounds':
        this.visit(type.lower, opposite);
        return this.visit(type.upper, variance);
    }
  }
}
