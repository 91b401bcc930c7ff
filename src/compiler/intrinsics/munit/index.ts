import { splice } from '../../typer/untyped.ts';
import type { Plugin } from '../plugin.ts';
import { blackbox, sourceText, stringArgument } from '../tools/calls.ts';
import { errorIn, lineOf, printedType } from '../tools/places.ts';
import { scala, text } from '../tools/quote.ts';

const COMPAT = 'munit.internal.MacroCompat';

export const plugin: Plugin = {
  macros: {
    [`${COMPAT}.LocationMacro.generate`]: blackbox(
      (ctx, { span, type }) => scala`new ${type}(${text(ctx.source.name)}, ${lineOf(ctx, span)})`,
    ),
    [`${COMPAT}.ClueMacro.generate`]: blackbox((ctx, { type, args: [value] }) => {
      const source = text(sourceText(ctx.source, value.span));
      return scala`new ${type}(${source}, ${splice(value)}, ${text(printedType(ctx, value.type, { qualified: false }))})`;
    }),
    [`${COMPAT}.CompileErrorMacro.compileErrors`]: blackbox((ctx, { args: [code] }) => {
      const found = errorIn(ctx, stringArgument(code, 'The argument of `compileErrors`'));
      return scala`${text(found ? `error: ${found.message}\n${found.excerpt}` : '')}`;
    }),
  },
};
