import type { Plugin } from '../plugin.ts';
import { builderMacros } from './builder.ts';
import { derivationMacros } from './derivation.ts';
import { oldSpellings } from './old-spellings.ts';

export const plugin: Plugin = { ...oldSpellings, macros: { ...builderMacros, ...derivationMacros } };
