import type { Span } from '../../source.ts';
import type { Expr } from '../../typed/trees.ts';
import type { Context } from '../../typer/context.ts';
import { splice } from '../../typer/untyped.ts';
import { Flag } from '../../types/flags.ts';
import { showType } from '../../types/show.ts';
import type { Type } from '../../types/types.ts';
import { classOf, deconst, widen } from '../../types/views.ts';
import type { Plugin } from '../plugin.ts';
import { blackbox, Refusal, stringArgument, whitebox } from '../tools/calls.ts';
import { caseFieldsOf, objectOf } from '../tools/data-types.ts';
import { type Code, id, joined, scala } from '../tools/quote.ts';
import { expandLenses } from './annotations.ts';
import { fieldLens } from './lens.ts';

/** The lenses along `_.a.b`, composed. */
function pathLens(ctx: Context, path: Expr): Code {
  const typeOf = (tree: Expr): Type => deconst(ctx, widen(ctx, tree.type));
  const steps: Code[] = [];
  let step = path.kind === 'lambda' ? path.body : path;
  for (; step.kind === 'select' && step.symbol.is(Flag.ParamAccessor); step = step.qualifier) {
    const [whole, part] = [typeOf(step.qualifier), typeOf(step)];
    steps.unshift(fieldLens([whole, whole, part, part], step.symbol.name));
  }
  if (path.kind !== 'lambda' || step.kind !== 'ident' || step.symbol !== path.params[0] || steps.length === 0) {
    throw new Refusal('A lens is made from a path of case class fields, such as `_.address.street`.');
  }
  return joined(steps, ' composeLens ');
}

/** Between a case class and its fields: `()`, the one field, or a tuple. An object has no fields. */
function fieldsIso(ctx: Context, span: Span, whole: Type, arity?: number): Code {
  const instance = classOf(ctx, whole)?.is(Flag.Module) ? objectOf(ctx, span, whole) : undefined;
  const fields = instance ? [] : caseFieldsOf(ctx, whole);
  if (arity !== undefined && fields.length !== arity) {
    throw new Refusal(
      `\`${showType(ctx, whole)}\` must have ${arity === 0 ? 'no field' : 'exactly one field'}. \`GenIso.fields\` takes any number.`,
    );
  }
  const parts = fields.length === 0 ? ctx.defs.unit : scala`(${fields.map(({ type }) => type)})`;
  const args = fields.map((_, index) => (fields.length > 1 ? `parts._${index + 1}` : 'parts'));
  const read = fields.map(({ name }) => `whole.${id(name)}`);
  return scala`_root_.monocle.Iso[${whole}, ${parts}](whole => (${read}))(parts => ${instance ?? scala`new ${whole}(${args})`})`;
}

const genLens = blackbox((ctx, { args }) => pathLens(ctx, args[0]));

export const plugin: Plugin = {
  rewrite: expandLenses,
  macros: {
    // The object's `apply[A]`, which is no macro, has the same name as its class's.
    'monocle.macros.GenLens.apply': (ctx, call) => (call.kind === 'apply' ? genLens(ctx, call) : undefined),
    'monocle.macros.internal.Macro.mkLens': blackbox((_ctx, { typeArgs, args }) =>
      fieldLens(typeArgs, stringArgument(args[0], "A field's name")),
    ),
    'monocle.macros.syntax.GenApplyLensOps.lens': blackbox((ctx, { type, receiver, args }) => {
      if (receiver.kind !== 'apply') throw new Refusal('`lens` must be called on the value itself.');
      return scala`new ${type}(${splice(receiver.args[0])}, ${pathLens(ctx, args[0])})`;
    }),
    'monocle.macros.GenPrism.apply': blackbox(
      (_ctx, { typeArgs: [whole, part] }) => scala`
        _root_.monocle.Prism[${whole}, ${part}] { whole =>
          if (whole.isInstanceOf[${part} @_root_.scala.unchecked]) _root_.scala.Some(whole.asInstanceOf[${part}]) else _root_.scala.None
        }(part => part)`,
    ),
    'monocle.macros.GenIso.apply': blackbox((ctx, { span, typeArgs }) => fieldsIso(ctx, span, typeArgs[0], 1)),
    'monocle.macros.GenIso.unit': blackbox((ctx, { span, typeArgs }) => fieldsIso(ctx, span, typeArgs[0], 0)),
    'monocle.macros.GenIso.fields': whitebox((ctx, { span, typeArgs }) => fieldsIso(ctx, span, typeArgs[0])),
  },
};
