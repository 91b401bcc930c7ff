import type { Span } from '../../source.ts';
import { ident } from '../../typed/builders.ts';
import type { Context } from '../../typer/context.ts';
import { splice } from '../../typer/untyped.ts';
import { Flag } from '../../types/flags.ts';
import { Name } from '../../types/names.ts';
import type { Sym, TermSymbol } from '../../types/symbols.ts';
import { paramListsOf } from '../../types/types.ts';
import type { Intrinsic } from '../intrinsic.ts';
import type { Plugin } from '../plugin.ts';
import { blackbox, sourceText } from '../tools/calls.ts';
import { lineOf, ownersOf, writtenOwnersOf } from '../tools/places.ts';
import { type Code, type Hole, id, scala, text } from '../tools/quote.ts';

/** Each of the library's types wraps one value. */
function wrapping(valueOf: (ctx: Context, span: Span) => Hole): Intrinsic {
  return blackbox((ctx, { span, type }) => scala`new ${type}(${valueOf(ctx, span)})`);
}

function nameOf(symbol: Sym): string {
  return symbol.name === Name.templateStatements ? `<local ${symbol.owner.name}>` : symbol.name;
}

/** `a.B#c d`: a dot after a package or an object, `#` after a class, and a space after a term. */
function enclosing(owners: readonly Sym[]): string {
  const separator = (symbol: Sym): string => (symbol.is(Flag.Module) ? '.' : symbol.kind === 'class' ? '#' : ' ');
  return owners
    .toReversed()
    .map((symbol) => nameOf(symbol) + separator(symbol))
    .join('')
    .slice(0, -1);
}

function argumentLists(ctx: Context, span: Span): Code {
  const owner = ownersOf(ctx).find((symbol) => symbol.kind === 'class' || symbol.is(Flag.Method));
  const method = owner?.kind === 'class' ? owner.constructors[0] : (owner as TermSymbol | undefined);
  const value = (param: TermSymbol): Hole => (owner === method ? splice(ident(ctx, span, param)) : id(param.name));
  const lists = (method ? paramListsOf(method.shape) : []).map(
    (params) =>
      scala`_root_.scala.Seq(${params.map((param) => scala`_root_.sourcecode.Text(${value(param)}, ${text(param.name)})`)})`,
  );
  return scala`_root_.scala.Seq(${lists})`;
}

const withSource = blackbox(
  (ctx, { type, args: [value] }) => scala`new ${type}(${splice(value)}, ${text(sourceText(ctx.source, value.span))})`,
);

export const plugin: Plugin = {
  macros: {
    'sourcecode.LineMacros.generate': wrapping(lineOf),
    'sourcecode.FileMacros.generate': wrapping(({ source }) => text(source.name)),
    'sourcecode.FileNameMacros.generate': wrapping(({ source }) => text(source.name.replace(/^.*\//, ''))),
    'sourcecode.NameMacros.generate': wrapping((ctx) => text(writtenOwnersOf(ctx)[0].name)),
    'sourcecode.NameMachineMacros.generate': wrapping(({ owner }) => text(nameOf(owner))),
    'sourcecode.FullNameMacros.generate': wrapping((ctx) => text(writtenOwnersOf(ctx)[0].fullName)),
    'sourcecode.FullNameMachineMacros.generate': wrapping(({ owner }) =>
      text(owner.fullName.slice(0, -owner.name.length) + nameOf(owner)),
    ),
    'sourcecode.EnclosingMacros.generate': wrapping((ctx) => text(enclosing(writtenOwnersOf(ctx)))),
    'sourcecode.EnclosingMachineMacros.generate': wrapping((ctx) => text(enclosing(ownersOf(ctx)))),
    'sourcecode.PkgMacros.generate': wrapping((ctx) =>
      text(enclosing(ownersOf(ctx).filter((symbol) => symbol.is(Flag.Package)))),
    ),
    'sourcecode.ArgsMacros.generate': wrapping(argumentLists),
    'sourcecode.TextMacros.generate': withSource,
    'sourcecode.TextMacros.apply': withSource,
  },
};
