/** Pattern matches, and the members that come with `case`, as plain typed trees. */
export type { PatternContext } from './code-builder.ts';
export { lowerMatch } from './matches.ts';
export { isSwitch } from './switches.ts';
export { syntheticMembers } from './synthetic-members.ts';
