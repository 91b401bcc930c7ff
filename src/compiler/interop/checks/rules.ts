import { error, type Reporter, warning } from '../../diagnostics.ts';
import type { SourceFile, Span } from '../../source.ts';
import type { Env } from '../../types/env.ts';
import { Flag } from '../../types/flags.ts';
import type { Sym, TermSymbol } from '../../types/symbols.ts';
import { finalResultOf, paramListsOf } from '../../types/types.ts';
import { refersTo } from '../../types/views.ts';

/** States rules about one definition. Each reports where its condition holds, and says whether it did. */
export class Rules {
  constructor(
    readonly env: Env,
    private readonly reporter: Reporter,
    private readonly source: SourceFile,
    private readonly span: Span,
    private readonly code = 'js-interop',
  ) {}

  at(span: Span | undefined): Rules {
    return new Rules(this.env, this.reporter, this.source, span ?? this.span, this.code);
  }

  about(code: string): Rules {
    return new Rules(this.env, this.reporter, this.source, this.span, code);
  }

  forbid(condition: unknown, message: string): boolean {
    if (condition)
      this.reporter.report(
        this.source,
        this.span,
        error(this.code, () => message),
      );
    return Boolean(condition);
  }

  warn(condition: unknown, message: string): void {
    if (condition)
      this.reporter.report(
        this.source,
        this.span,
        warning(this.code, () => message),
      );
  }

  paramsOf(member: TermSymbol): TermSymbol[] {
    return member.is(Flag.Method) ? paramListsOf(member.info).flat() : [];
  }

  isRepeated(param: TermSymbol): boolean {
    return this.env.defs.repeatedElement(param.info) !== undefined;
  }

  returnsUnit(method: TermSymbol): boolean {
    return refersTo(this.env, finalResultOf(method.info), this.env.defs.unit);
  }
}

/** `private`, `private[this]` or `private[X]`. */
export function isPrivate(symbol: Sym): boolean {
  return symbol.is(Flag.Private) || (symbol.privateWithin !== undefined && !symbol.is(Flag.Protected));
}

export function checkSetter(rules: Rules, setter: TermSymbol, what: string): void {
  const params = rules.paramsOf(setter);
  const isPlain = params.length === 1 && !rules.isRepeated(params[0]) && !params[0].is(Flag.HasDefault);
  rules.forbid(!rules.returnsUnit(setter), `${what} setter must return Unit.`);
  rules.forbid(!isPlain, `${what} setter must have exactly one parameter, which is not repeated and has no default.`);
}
