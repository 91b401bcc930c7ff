/** Only the linker knows which properties are Scala's own, so it shortens those; a minifier can only do variables. */
import type { LinkedProgram } from '../program.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** What the runtime's arrays have besides Object's methods. Its other properties are longer than any short name. */
const RUNTIME_PROPERTIES = ['get', 'set'];

/** Gives each property a short name of its own, never that of an exported member. */
export function propertyShortener({ classes }: LinkedProgram): (property: string) => string {
  const members = [...classes.values()].flatMap(({ info }) => info.definition.jsMembers);
  const exported = members.flatMap(({ name }) => (name.kind === 'StringLiteral' ? name.value : []));
  const reserved = new Set([...RUNTIME_PROPERTIES, ...exported]);
  const given = new Map<string, string>();
  let count = 0;
  return (property) => {
    let name = given.get(property);
    if (name !== undefined) return name;
    do name = nthName(count++);
    while (reserved.has(name));
    given.set(property, name);
    return name;
  };
}

function nthName(index: number): string {
  const rest = Math.floor(index / LETTERS.length);
  return (rest > 0 ? nthName(rest - 1) : '') + LETTERS[index % LETTERS.length];
}
