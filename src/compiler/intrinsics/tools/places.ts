/** What macros ask about the place of a call, in the words that scalac would use. */
import { Reporter } from '../../diagnostics.ts';
import { SourceFile, type Span } from '../../source.ts';
import { parse } from '../../syntax/index.ts';
import type * as untyped from '../../syntax/trees.ts';
import { type Context, derive } from '../../typer/context.ts';
import { typedStatement } from '../../typer/expressions.ts';
import { Flag } from '../../types/flags.ts';
import { Name } from '../../types/names.ts';
import { type ShowOptions, showType } from '../../types/show.ts';
import type { Sym } from '../../types/symbols.ts';
import type { Type } from '../../types/types.ts';
import { deconst, widen } from '../../types/views.ts';

/** The definitions around a place, innermost first, without the root package. */
export function ownersOf({ owner }: Context): Sym[] {
  const owners: Sym[] = [];
  for (let symbol = owner; !symbol.isRoot; symbol = symbol.owner) owners.push(symbol);
  return owners;
}

/** Those of them that have a name in the source. */
export function writtenOwnersOf(ctx: Context): Sym[] {
  const isImplied = (symbol: Sym): boolean =>
    symbol.name === Name.constructor ||
    (symbol.kind === 'term' && symbol.is(Flag.Synthetic)) ||
    symbol.name === Name.templateStatements;
  return ownersOf(ctx).filter((symbol) => !isImplied(symbol));
}

export function lineOf({ source }: Context, { point }: Span): number {
  return source.locate(point).line;
}

/** The whole line that holds a place, without its indentation. */
export function lineTextOf({ source: { text } }: Context, { point }: Span): string {
  return text
    .slice(text.lastIndexOf('\n', point) + 1)
    .split('\n', 1)[0]
    .trim();
}

const IMPLIED_PREFIX =
  /\b(scala\.(Predef\.|package\.|collection\.immutable\.(?=List\b|Seq\b))?|java\.lang\.)(?=[A-Z])/g;

/** scalac puts a space after a comma in a tuple, but not between type arguments. */
export function printedType(ctx: Context, type: Type, options: ShowOptions): string {
  const open: string[] = [];
  return showType(ctx, deconst(ctx, widen(ctx, type)), options)
    .replace(IMPLIED_PREFIX, '')
    .replace(/[[\]()]|, /g, (mark) => {
      if (mark === '[' || mark === '(') open.push(mark);
      else if (mark !== ', ') open.pop();
      return mark === ', ' && open.at(-1) === '[' ? ',' : mark;
    });
}

export interface SnippetError {
  readonly isSyntax: boolean;
  readonly message: string;
  /** The offending line, and a caret under it. */
  readonly excerpt: string;
}

/** The first error in code that is given as a string, were it written at this place. */
export function errorIn(ctx: Context, code: string): SnippetError | undefined {
  const header = 'object Snippet { def snippet = {\n';
  const source = new SourceFile(ctx.source.name, `${header}${code}\n} }`);
  const reporter = new Reporter();
  const [wrapper] = parse(source, reporter).statements;
  const isSyntax = reporter.hasErrors;
  if (!isSyntax) {
    const { body } = (wrapper as untyped.ClassDef).body[0] as untyped.DefDef;
    // A run of its own, so that the checks that it puts off are dropped with it.
    typedStatement(
      derive(ctx, { source, reporter, run: { ...ctx.run, reporter, laterChecks: [] } }),
      body as untyped.Expr,
    );
  }
  const first = reporter.diagnostics().find(({ severity }) => severity === 'error');
  if (!first) return undefined;
  const { line, column } = source.locate(first.span.point);
  return { isSyntax, message: first.message, excerpt: `${source.text.split('\n')[line - 1]}\n${'^'.padStart(column)}` };
}
