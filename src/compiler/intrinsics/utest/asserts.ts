/** uTest's assertions report the line that failed, and the value of each local that was read on the way. */
import { block, ident, newLocal } from '../../typed/builders.ts';
import type { Expr, Ident, Lambda } from '../../typed/trees.ts';
import type { Context } from '../../typer/context.ts';
import { splice } from '../../typer/untyped.ts';
import { Flag } from '../../types/flags.ts';
import { deconst } from '../../types/views.ts';
import type { Intrinsic } from '../intrinsic.ts';
import { blackbox, Refusal, stringArgument, typedCode } from '../tools/calls.ts';
import { errorIn, lineTextOf, printedType } from '../tools/places.ts';
import { type Code, scala, text } from '../tools/quote.ts';

/** The parts of a typed tree that are not evaluated as expressions. */
const SKIPPED_PARTS = new Set(['type', 'symbol', 'span', 'pattern', 'target', 'annotations']);

function mapIdents<T>(tree: T, replace: (found: Ident) => Expr): T {
  if (Array.isArray(tree)) return tree.map((element) => mapIdents(element, replace)) as T;
  if (typeof tree !== 'object' || tree === null || !('span' in tree && 'kind' in tree) || tree.kind === 'class')
    return tree;
  if (tree.kind === 'ident') return replace(tree as unknown as Ident) as T;
  const parts = Object.entries(tree).map(([key, part]) => [
    key,
    SKIPPED_PARTS.has(key) ? part : mapIdents(part, replace),
  ]);
  return Object.fromEntries(parts);
}

/** `AssertEntry(line, log => expression)`, where each identifier `x` has become `{ log(TestValue("x", "Int", x)); x }`. */
function entry(ctx: Context, checked: Expr): Code {
  const { defs } = ctx;
  const log = newLocal(
    'log$',
    ctx.owner,
    defs.functionType([defs.classType('utest.TestValue')], defs.unit),
    Flag.Param,
  );
  const body = mapIdents(checked, (found) => {
    const { span, symbol } = found;
    if (symbol.origin?.source !== ctx.source || symbol.is(Flag.Method | Flag.Package | Flag.Synthetic | Flag.Lazy))
      return found;
    const value = scala`_root_.utest.TestValue(${text(symbol.name)}, ${text(printedType(ctx, found.type, { qualified: true }))}, ${splice(found)})`;
    return block(
      span,
      [typedCode(ctx, span, () => scala`${splice(ident(ctx, span, log))}(${value})`, defs.unit)],
      found,
    );
  });
  const type = defs.functionType([log.info], deconst(ctx, checked.type));
  const thunk: Lambda = { kind: 'lambda', span: checked.span, type, params: [log], body, sam: undefined };
  return scala`_root_.utest.asserts.AssertEntry(${text(lineTextOf(ctx, checked.span))}, ${splice(thunk)})`;
}

function ofConditions(method: string): Intrinsic {
  return blackbox((ctx, { args }) => scala`_root_.utest.asserts.${method}(${args.map((arg) => entry(ctx, arg))})`);
}

const ASSERTS = 'utest.asserts.AssertsVersionSpecific';

export const asserts: Record<string, Intrinsic> = {
  [`${ASSERTS}.assert`]: ofConditions('Asserts.assertImpl'),
  [`${ASSERTS}.eventually`]: ofConditions('Parallel.eventuallyImpl'),
  [`${ASSERTS}.continually`]: ofConditions('Parallel.continuallyImpl'),
  [`${ASSERTS}.assertMatch`]: blackbox(
    (ctx, { args: [value, cases] }) =>
      scala`_root_.utest.asserts.Asserts.assertMatchImpl(${entry(ctx, value)})(${splice(cases)})`,
  ),
  [`${ASSERTS}.intercept`]: blackbox(
    (ctx, { typeArgs, args: [body, tag] }) =>
      scala`_root_.utest.asserts.Asserts.interceptImpl[${typeArgs}](${entry(ctx, body)})(${splice(tag)})`,
  ),
  [`${ASSERTS}.compileError`]: blackbox((ctx, { args: [code] }) => {
    const found = errorIn(ctx, stringArgument(code, 'The argument of `compileError`'));
    if (!found) throw new Refusal('The code given to `compileError` has no error.');
    return scala`_root_.utest.CompileError.${found.isSyntax ? 'Parse' : 'Type'}(${text(`\n${found.excerpt}`)}, ${text(found.message)})`;
  }),
};
