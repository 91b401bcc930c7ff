/** Asks the typer an editor's questions, and gives its answers in lines and columns. */
import { complete, type Cursor as Offset, describeAt, type Program, signaturesAt } from '../compiler/editor/index.ts';
import type { Completions, Cursor, Hover, SignatureHelp } from './api.ts';
import { placeOf } from './reports.ts';
import { offsetOf } from './sources.ts';

export type Question<Answer> = (program: Program) => Answer | undefined;

function at<Answer>(cursor: Cursor, ask: (program: Program, offset: Offset) => Answer | undefined): Question<Answer> {
  return (program) => {
    const source = program.sources.find(({ name }) => name === cursor.file);
    return source && ask(program, { source, offset: offsetOf(source, cursor) });
  };
}

export function completionsAt(cursor: Cursor): Question<Completions> {
  return at(cursor, (program, offset) => {
    const { start, items } = complete(program, offset);
    return { start: offset.source.locate(start), items };
  });
}

export function hoverAt(cursor: Cursor): Question<Hover> {
  return at(cursor, (program, offset) => {
    const description = describeAt(program, offset);
    if (!description) return undefined;
    const { span, declaration, definition } = description;
    return {
      ...placeOf(offset.source, span),
      declaration,
      definition: definition && placeOf(definition.source, definition.span),
    };
  });
}

export function signatureHelpAt(cursor: Cursor): Question<SignatureHelp> {
  return at(cursor, signaturesAt);
}
