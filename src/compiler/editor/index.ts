/** What an editor asks about a place in a program, which need not be free of errors. */
export { type Completion, type Completions, complete } from './completion.ts';
export { describeAt, type Description, describeDefinitions } from './hover.ts';
export type { Cursor, Program } from './observe.ts';
export { type SignatureHelp, signaturesAt } from './signatures.ts';
