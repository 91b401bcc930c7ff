/** The intrinsics of Scala's standard library. */
import { error } from '../../diagnostics.ts';
import { literal } from '../../typed/builders.ts';
import { Flag } from '../../types/flags.ts';
import { simplified } from '../../types/substitution.ts';
import { isAbstractRef, widenDealias } from '../../types/views.ts';
import { fail } from '../../typer/context.ts';
import { quotedType } from '../../typer/problems/wording.ts';
import { type Intrinsic, intrinsicsOf } from '../intrinsic.ts';
import { newArray } from './arrays.ts';
import { formatInterpolator } from './format.ts';
import { interpolator } from './interpolation.ts';

const classOf: Intrinsic = (ctx, call) => {
  const type = call.kind === 'typeApply' ? simplified(ctx, call.args[0]) : ctx.defs.nothing;
  const head = widenDealias(ctx, type);
  if (head.kind === 'refined' || (isAbstractRef(head) && !head.symbol.is(Flag.Skolem))) {
    return fail(
      ctx,
      call.span,
      error('class-type-required', () => `\`classOf\` needs a class, but ${quotedType(ctx, type)} is not one.`),
    );
  }
  return literal(ctx, call.span, { tag: 'class', value: type });
};

export const standardIntrinsics = intrinsicsOf({
  'scala.Array.<init>': newArray,
  'scala.Predef.classOf': classOf,
  'scala.StringContext.s': interpolator('escaped'),
  'scala.StringContext.raw': interpolator('raw'),
  'scala.StringContext.f': formatInterpolator,
});
