import type { Plugin } from '../plugin.ts';
import { asserts } from './asserts.ts';
import { tests } from './tests.ts';

export const plugin: Plugin = {
  macros: asserts,
  syntaxMacros: {
    'utest.TestsVersionSpecific.apply': tests,
    'utest.TestSuiteVersionSpecific.apply': tests,
    'utest.TestSuiteCompanionVersionSpecific.apply': tests,
  },
};
