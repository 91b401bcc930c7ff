import type { Span } from '../source.ts';
import { Flag } from '../types/flags.ts';
import type { TypeSymbol } from '../types/symbols.ts';
import { cloneSymbols, isErroneous } from '../types/type-map.ts';
import { firstOutOfBounds, hasKindOf } from '../types/type-vars.ts';
import type { Type } from '../types/types.ts';
import { substitute } from '../types/substitution.ts';
import { type Context, report } from './context.ts';
import * as problems from './problems/types.ts';

/** Reports an argument of the wrong kind or out of bounds. `see` adapts a declared bound to the place of use. */
export function checkTypeArguments(
  ctx: Context,
  span: Span,
  declared: readonly TypeSymbol[],
  args: readonly Type[],
  see?: (info: Type) => Type,
): boolean {
  if (args.some(isErroneous)) return true;
  const illKinded = declared.findIndex((param, index) => !hasKindOf(ctx, args[index], param));
  if (illKinded >= 0) {
    report(ctx, span, problems.wrongKind(ctx, args[illKinded], declared[illKinded]));
    return false;
  }
  if (declared.every(({ info }) => info === ctx.defs.noBounds)) return true;
  if (args.some((arg) => arg.kind === 'ref' && arg.symbol.is(Flag.Existential))) return true;
  const params = see ? cloneSymbols(ctx, declared, { infos: declared.map(({ info }) => see(info)) }) : declared;
  const index = firstOutOfBounds(ctx, params, args);
  if (index < 0) return true;
  report(
    ctx,
    span,
    problems.outOfBounds(ctx, args[index], params[index], substitute(ctx, params[index].info, params, args)),
  );
  return false;
}
