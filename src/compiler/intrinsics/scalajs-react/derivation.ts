/** The macros that work from a case class's fields: `Reusability`, and routes. */
import { warning } from '../../diagnostics.ts';
import type { Span } from '../../source.ts';
import { type Context, report } from '../../typer/context.ts';
import { findImplicit } from '../../typer/implicits/arguments.ts';
import { splice } from '../../typer/untyped.ts';
import { Flag } from '../../types/flags.ts';
import { showType } from '../../types/show.ts';
import type { Type } from '../../types/types.ts';
import { classOf } from '../../types/views.ts';
import type { Intrinsic } from '../intrinsic.ts';
import { blackbox, Refusal, stringArgument } from '../tools/calls.ts';
import { caseFieldsOf, isSealedParent, objectOf, subtypesOf } from '../tools/data-types.ts';
import { type Code, id, joined, lines, scala } from '../tools/quote.ts';

const REUSABILITY = 'japgolly.scalajs.react.Reusability';

function hasInstance(ctx: Context, span: Span, type: Type): boolean {
  return findImplicit(ctx, span, ctx.defs.classType(REUSABILITY, type)).kind === 'found';
}

function byInstance(type: Type, member = ''): Code {
  return scala`_root_.scala.Predef.implicitly[_root_.${REUSABILITY}[${type}]].test(a${member}, b${member})`;
}

/** Compares `a` with `b`. */
function comparison(ctx: Context, span: Span, type: Type, excluded: readonly string[] = []): Code {
  const symbol = classOf(ctx, type);
  if (symbol?.is(Flag.Module)) return scala`true`;
  if (symbol && isSealedParent(symbol) && excluded.length === 0) {
    const cases = subtypesOf(ctx, type).map((subtype) => {
      const test = hasInstance(ctx, span, subtype) ? byInstance(subtype) : comparison(ctx, span, subtype);
      return scala`case (a: ${subtype} @_root_.scala.unchecked, b: ${subtype} @_root_.scala.unchecked) => ${test}`;
    });
    return scala`((a, b) match {\n${lines(cases)}\ncase _ => false })`;
  }
  const fields = caseFieldsOf(ctx, type);
  const unknown = excluded.find((name) => !fields.some((field) => field.name === name));
  if (unknown !== undefined) throw new Refusal(`\`${showType(ctx, type)}\` has no field \`${unknown}\`.`);
  const compared = fields.filter(({ name }) => !excluded.includes(name));
  return joined(['true', ...compared.map((field) => byInstance(field.type, `.${id(field.name)}`))], ' && ');
}

const derive = blackbox((ctx, { span, type, typeArgs: [subject], args }) => {
  const excluded = args
    .filter((arg) => classOf(ctx, arg.type) !== ctx.defs.boolean.symbol)
    .map((arg) => stringArgument(arg, "A field's name"));
  // A recursive type needs its own instance. That is often the very definition that is being derived.
  return scala`
    ${hasInstance(ctx, span, subject) ? '' : 'implicit'} lazy val derived$: ${type} = new ${type}((a, b) =>
      (a.asInstanceOf[_root_.scala.AnyRef] eq b.asInstanceOf[_root_.scala.AnyRef]) || ${comparison(ctx, span, subject, excluded)})
    derived$`;
});

const deriveDebug: Intrinsic = (ctx, call) => {
  report(
    ctx,
    call.span,
    warning('macro-differs', () => 'Rosin derives this instance, but logs nothing about it.'),
  );
  return derive(ctx, call);
};

const routeCaseClass = blackbox((ctx, { span, receiver, typeArgs: [page] }) => {
  const instance = classOf(ctx, page)?.is(Flag.Module) ? objectOf(ctx, span, page) : undefined;
  const fields = instance ? [] : caseFieldsOf(ctx, page);
  if (fields.length === 0) return scala`${splice(receiver)}.const[${page}](${instance ?? scala`new ${page}()`})`;
  const args = fields.map((_, index) => (fields.length > 1 ? `parsed._${index + 1}` : 'parsed'));
  const values = fields.map(({ name }) => `page.${id(name)}`);
  return scala`${splice(receiver)}.xmap[${page}](parsed => new ${page}(${args}))(page => (${values}))`;
});

const ROUTER = 'japgolly.scalajs.react.extra.internal.RouterMacros';

export const derivationMacros: Record<string, Intrinsic> = {
  [`${REUSABILITY}Macros.derive`]: derive,
  [`${REUSABILITY}Macros.caseClassExcept`]: derive,
  [`${REUSABILITY}Macros.deriveDebug`]: deriveDebug,
  [`${REUSABILITY}Macros.caseClassExceptDebug`]: deriveDebug,
  [`${ROUTER}.ForRoute.caseClass`]: routeCaseClass,
  [`${ROUTER}.ForRoute.caseClassDebug`]: routeCaseClass,
  [`${ROUTER}.ForRouteB.caseClass`]: routeCaseClass,
  [`${ROUTER}.ForRouteB.caseClassDebug`]: routeCaseClass,
};
