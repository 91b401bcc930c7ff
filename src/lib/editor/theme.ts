import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const highlighting = HighlightStyle.define([
  { tag: [tags.keyword, tags.tagName], color: 'var(--syntax-keyword)' },
  { tag: [tags.typeName, tags.className, tags.attributeName], color: 'var(--syntax-type)' },
  { tag: [tags.definition(tags.variableName), tags.propertyName], color: 'var(--syntax-definition)' },
  { tag: [tags.string, tags.regexp], color: 'var(--syntax-string)' },
  { tag: [tags.number, tags.atom, tags.bool, tags.null, tags.meta], color: 'var(--syntax-literal)' },
  { tag: tags.comment, color: 'var(--syntax-comment)', fontStyle: 'italic' },
]);

const underline = (color: string) => ({
  backgroundImage: 'none',
  textDecoration: `underline wavy ${color} 1px`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
});

/** Every colour is a variable of theme.css, so one theme serves light and dark. */
const layout = EditorView.theme({
  '&': { height: '100%', fontSize: 'var(--code-size)', backgroundColor: 'var(--surface)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.6', fontVariantLigatures: 'none' },
  '.cm-content': { padding: '10px 0' },
  '.cm-cursor, .cm-dropCursor': { borderLeft: '2px solid var(--accent)' },
  '.cm-gutters': { backgroundColor: 'var(--surface)', color: 'var(--muted)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '44px', padding: '0 10px' },
  '.cm-activeLine': { backgroundColor: 'transparent' },
  '&.cm-focused .cm-activeLine': { backgroundColor: 'color-mix(in srgb, var(--hover) 50%, transparent)' },
  '&.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground, .cm-selectionBackground, .cm-searchMatch':
    { background: 'var(--selection)' },
  '.cm-selectionMatch, &.cm-focused .cm-matchingBracket': { backgroundColor: 'var(--hover)' },
  '.cm-lintRange-error': underline('var(--error)'),
  '.cm-lintRange-warning': underline('var(--warning)'),
  '.cm-tooltip, .cm-panels': { backgroundColor: 'var(--chrome)', color: 'var(--text)', borderColor: 'var(--border)' },
  '.cm-tooltip': { borderRadius: '6px', boxShadow: '0 4px 14px #0002' },
  '.cm-lineNote': {
    marginLeft: '2ch',
    padding: '1px 6px',
    borderRadius: '4px',
    background: 'var(--hover)',
    color: 'var(--muted)',
  },
  '.cm-declaration': { maxWidth: '80ch', padding: '4px 8px', fontFamily: 'var(--mono)', fontSize: '13px' },
  '.cm-declaration b': { color: 'var(--accent)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    maxWidth: 'min(70ch, 90vw)',
    maxHeight: '16em',
    fontFamily: 'var(--mono)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 8px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--selection)', color: 'var(--text)' },
  '.cm-completionMatchedText': { textDecoration: 'none', fontWeight: 'bold' },
  '.cm-completionDetail': { marginLeft: '0', color: 'var(--muted)', fontStyle: 'normal', whiteSpace: 'pre' },
  '.cm-diagnostic': { maxWidth: '80ch', fontFamily: 'var(--mono)', fontSize: '13px' },
  '.cm-button, .cm-textfield': { background: 'var(--surface)', border: '1px solid var(--border)', fontSize: '13px' },
});

export const editorTheme: Extension = [layout, syntaxHighlighting(highlighting)];
