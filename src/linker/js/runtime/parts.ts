import { RUNTIME_CONSTRUCTORS } from '../../analyzer/roots.ts';
import type { Checks } from '../../settings.ts';
import type { Names } from '../names.ts';

type Created = keyof typeof RUNTIME_CONSTRUCTORS;

/** What the runtime's source needs to be completed. */
export interface RuntimeParts {
  readonly checks: Checks;
  /** An expression that constructs one of the classes that the analyzer always links. */
  create(what: Created, ...args: string[]): string;
  /** A statement that reports undefined behaviour. */
  fail(what: Created, ...args: string[]): string;
}

export function runtimeParts(checks: Checks, names: Names): RuntimeParts {
  const create = (what: Created, ...args: string[]): string => {
    const { className, ctor } = RUNTIME_CONSTRUCTORS[what];
    const values = [`new $c_${names.class(className)}()`, ...args];
    return `${names.function(className, 'constructor', ctor)}(${values.join(', ')})`;
  };
  const fail = (what: Created, ...args: string[]): string => {
    const exception = create(what, ...args);
    return `throw ${checks === 'compliant' ? exception : create('undefinedBehavior', exception)};`;
  };
  return { checks, create, fail };
}
