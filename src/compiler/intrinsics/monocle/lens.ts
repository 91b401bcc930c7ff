import { type Code, type Hole, id, scala } from '../tools/quote.ts';

/** The lens that reads a field and writes it with `copy`. `types` are the four of a `PLens`. */
export function fieldLens(types: readonly Hole[], field: string): Code {
  return scala`_root_.monocle.PLens[${types}](_.${id(field)})(part => whole => whole.copy(${id(field)} = part))`;
}
