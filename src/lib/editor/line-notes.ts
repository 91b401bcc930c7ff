/** Text beside the end of a line, such as a worksheet's values. It moves with the line until it is replaced. */
import { StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';

export interface LineNote {
  readonly line: number;
  readonly text: string;
}

class NoteWidget extends WidgetType {
  constructor(readonly text: string) {
    super();
  }

  override eq(other: NoteWidget): boolean {
    return other.text === this.text;
  }

  override toDOM(): HTMLElement {
    return Object.assign(document.createElement('span'), { className: 'cm-lineNote', textContent: this.text });
  }
}

export const setLineNotes = StateEffect.define<readonly LineNote[]>();

export const lineNotes = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { effects, changes, newDoc }) {
    const replacement = effects.find((effect) => effect.is(setLineNotes));
    return replacement ? decorate(replacement.value, newDoc) : decorations.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

function decorate(notes: readonly LineNote[], doc: Text): DecorationSet {
  const ranges = notes
    .filter(({ line }) => line >= 1 && line <= doc.lines)
    .map(({ line, text }) => Decoration.widget({ widget: new NoteWidget(text), side: 1 }).range(doc.line(line).to));
  return Decoration.set(ranges, true);
}
