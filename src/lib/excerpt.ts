import type { Diagnostic, Position } from '../service/api.ts';

/** ScalaFiddle's markers, each with the line break that separates it from the code between them. */
const MARKED = /^(.*?\/\/ *\$FiddleStart[^\n]*\n)(.*?)(\n[ \t]*\/\/ *\$FiddleEnd.*)?$/s;

/** The part of a file that an editor shows. In an embed, that is only the code between the markers. */
export class Excerpt {
  private constructor(
    private readonly before: string,
    readonly text: string,
    private readonly after: string,
  ) {}

  static whole(text: string): Excerpt {
    return new Excerpt('', text, '');
  }

  static marked(text: string): Excerpt {
    const [, before = '', shown = text, after = ''] = MARKED.exec(text) ?? [];
    return new Excerpt(before, shown, after);
  }

  /** The whole file, with other text in place of the excerpt. */
  replaced(text: string): string {
    return this.before + text + this.after;
  }

  /** A position of the file as one of the excerpt. Those above the excerpt get a line of 0 or less. */
  position({ line, column }: Position): Position {
    return { line: line - this.hiddenLines, column };
  }

  /** The opposite of `position`. */
  positionInFile({ line, column }: Position): Position {
    return { line: line + this.hiddenLines, column };
  }

  private get hiddenLines(): number {
    return this.before.split('\n').length - 1;
  }

  diagnostic(diagnostic: Diagnostic): Diagnostic {
    const { start, end } = diagnostic;
    return { ...diagnostic, ...this.position(diagnostic), start: this.position(start), end: this.position(end) };
  }
}
