import type { Action } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import type { Diagnostic } from '../../service/api.ts';

/** What web pages and word processors put in place of quotes and spaces. */
const PLAIN_FORMS: Readonly<Record<string, string>> = {
  '“': '"',
  '”': '"',
  '‘': "'",
  '’': "'",
  '\u00a0': ' ',
  '\u200b': '',
};
const TYPOGRAPHY = new RegExp(Object.keys(PLAIN_FORMS).join('|'), 'g');

export function quickFixes({ code, replacement, directive }: Diagnostic, markedText: string): Action[] {
  if (directive !== undefined) {
    const apply: Action['apply'] = (view) =>
      view.dispatch({ changes: { from: 0, insert: `//> using ${directive}\n` } });
    return [{ name: `Add ${directive}`, apply }];
  }
  if (replacement !== undefined) {
    const apply: Action['apply'] = (view, from, to) => view.dispatch({ changes: { from, to, insert: replacement } });
    return [{ name: `Change to ${replacement}`, apply }];
  }
  // Pasted code has many of these, so one fix takes them all.
  const isTypography = code === 'illegal-character' && Object.hasOwn(PLAIN_FORMS, markedText);
  return isTypography ? [{ name: 'Make all quotes and spaces in this file plain', apply: makePlain }] : [];
}

function makePlain(view: EditorView): void {
  const matches = [...view.state.doc.toString().matchAll(TYPOGRAPHY)];
  view.dispatch({
    changes: matches.map(({ 0: found, index }) => ({ from: index, to: index + 1, insert: PLAIN_FORMS[found] })),
  });
}
