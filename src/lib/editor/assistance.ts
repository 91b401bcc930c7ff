/** Completion, types on hover, signature help and go-to-definition for one Scala file. */
import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { type EditorState, type Extension, Prec, StateEffect, StateField } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap, showTooltip, type Tooltip } from '@codemirror/view';
import type { Completions, Hover, Place, Position, SignatureHelp } from '../../service/api.ts';
import { positionOf } from './positions.ts';
import { KEYWORDS } from './scala-mode.ts';

/** Positions are those of the text that the editor shows. */
export interface Assistant {
  complete(file: string, position: Position): Promise<Completions | undefined>;
  hover(file: string, position: Position): Promise<Hover | undefined>;
  signatureHelp(file: string, position: Position): Promise<SignatureHelp | undefined>;
  goTo(place: Place): void;
}

const WORD = /[\p{L}\p{N}_]*/u;
const MAX_SHOWN_OVERLOADS = 5;

export function assistance(file: string, assistant: Assistant): Extension {
  return [
    signatureHelp(file, assistant),
    completion(file, assistant),
    hover(file, assistant),
    definitions(file, assistant),
  ];
}

function completion(file: string, assistant: Assistant): Extension {
  async function source(context: CompletionContext): Promise<CompletionResult | null> {
    const { state, pos, explicit } = context;
    const { from, text } = context.matchBefore(WORD) ?? { from: pos, text: '' };
    const followsDot = state.sliceDoc(from - 1, from) === '.';
    const isProse = /comment|meta|number|string/.test(syntaxTree(state).resolveInner(pos, -1).name);
    if (!explicit && (isProse || text === '_' || (text === '' && !followsDot))) return null;
    const items = (await assistant.complete(file, positionOf(pos, state.doc)))?.items ?? [];
    if (items.length === 0) return null;
    const options = items.map(({ name, detail, rank }) => ({
      label: name,
      detail: afterName(detail, name),
      boost: -rank,
    }));
    // Without the keywords, Enter after `else` would take a name that begins like it.
    const keywords = followsDot ? [] : [...KEYWORDS].map((label) => ({ label, boost: 1 }));
    // The answer holds the names that begin with the first letter, so it serves until that letter changes.
    const validFor = (typed: string): boolean => WORD.exec(typed)?.[0] === typed && typed.startsWith(text.slice(0, 1));
    return { from, options: [...options, ...keywords], validFor };
  }
  return [
    autocompletion({ override: [source], icons: false }),
    Prec.high(keymap.of([{ key: 'Tab', run: acceptCompletion }])),
  ];
}

/** Of `def take(n: Int): List[A]`, the part that does not repeat the label. */
function afterName(declaration: string, name: string): string {
  const rest = declaration.slice(declaration.indexOf(` ${name}`) + name.length + 1);
  return /^(def|val|var|lazy|implicit) /.test(declaration) && declaration.includes(` ${name}`)
    ? rest
    : ` ${declaration}`;
}

function tooltipAt(pos: number, content: (string | Node)[]): Tooltip {
  const dom = Object.assign(document.createElement('div'), { className: 'cm-declaration' });
  dom.append(...content);
  return { pos, above: true, create: () => ({ dom }) };
}

function hover(file: string, assistant: Assistant): Extension {
  return hoverTooltip(
    async ({ state }, pos) => {
      const found = await assistant.hover(file, positionOf(pos, state.doc));
      if (!found) return null;
      const word = state.wordAt(pos);
      return { ...tooltipAt(word?.from ?? pos, [found.declaration]), end: word?.to };
    },
    { hideOnChange: true },
  );
}

function definitions(file: string, assistant: Assistant): Extension {
  function goToDefinition({ state }: EditorView, pos: number | null): boolean {
    if (pos === null) return false;
    void assistant
      .hover(file, positionOf(pos, state.doc))
      .then((found) => found?.definition && assistant.goTo(found.definition));
    return true;
  }
  return [
    keymap.of([{ key: 'F12', run: (view) => goToDefinition(view, view.state.selection.main.head) }]),
    EditorView.clickAddsSelectionRange.of((event) => event.altKey),
    EditorView.domEventHandlers({
      mousedown: (event, view) => (event.ctrlKey || event.metaKey) && goToDefinition(view, view.posAtCoords(event)),
    }),
  ];
}

const setSignature = StateEffect.define<Tooltip | null>();

/** Stays while the user types on, and goes when the cursor is moved. */
const signatureTooltip = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, docChanged, changes, selection }) {
    for (const effect of effects) if (effect.is(setSignature)) return effect.value;
    if (!tooltip || !docChanged) return selection ? null : tooltip;
    return { ...tooltip, pos: changes.mapPos(tooltip.pos) };
  },
  provide: (field) => showTooltip.from(field),
});

function signatureHelp(file: string, assistant: Assistant): Extension {
  let awaited: EditorState | undefined;

  async function refresh(view: EditorView): Promise<void> {
    const { doc, selection } = (awaited = view.state);
    const help = await assistant.signatureHelp(file, positionOf(selection.main.head, doc));
    if (!awaited || view.state.doc !== doc || !view.state.selection.eq(selection) || !view.hasFocus) return;
    view.dispatch({ effects: setSignature.of(help ? tooltipAt(selection.main.head, signatureLines(help)) : null) });
  }

  /** Leaves the key to the other panels that it closes. */
  function dismiss(view: EditorView): boolean {
    awaited = undefined;
    if (view.state.field(signatureTooltip)) view.dispatch({ effects: setSignature.of(null) });
    return false;
  }

  return [
    signatureTooltip,
    Prec.highest(keymap.of([{ key: 'Escape', run: dismiss }])),
    EditorView.focusChangeEffect.of((_state, hasFocus) => (hasFocus ? null : setSignature.of(null))),
    EditorView.updateListener.of(({ docChanged, state, view }) => {
      const { head } = state.selection.main;
      const opensArgument = /[(,] ?$/.test(state.sliceDoc(Math.max(0, head - 2), head));
      if (docChanged && view.hasFocus && (opensArgument || state.field(signatureTooltip))) void refresh(view);
    }),
  ];
}

function signatureLines({ signatures, argument }: SignatureHelp): Node[] {
  return signatures.slice(0, MAX_SHOWN_OVERLOADS).map(({ name, params, result }) => {
    const current = params.at(-1)?.endsWith('*') ? Math.min(argument, params.length - 1) : argument;
    const parts = params.flatMap((param, index) => [
      index > 0 ? ', ' : '',
      index === current ? Object.assign(document.createElement('b'), { textContent: param }) : param,
    ]);
    const line = document.createElement('div');
    line.append(`${name}(`, ...parts, `): ${result}`);
    return line;
  });
}
