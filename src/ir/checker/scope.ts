import type { ParamDef } from '../trees.ts';
import type { Type } from '../types.ts';

/** What a tree may do because of the function that it is directly in. */
export type FunctionKind = 'method' | 'constructor' | 'staticConstructor' | 'jsConstructor' | 'function' | 'arrow';

/** The variables and labels of one function. A closure has a scope of its own, which starts with its captures. */
export class Scope {
  readonly variables = new Map<string, ParamDef>();
  readonly labels = new Map<string, Type>();

  constructor(readonly kind: FunctionKind) {}

  /** Runs `check`, and then forgets the variables that it declared. */
  nested(check: () => void): void {
    const count = this.variables.size;
    check();
    if (this.variables.size > count)
      for (const name of [...this.variables.keys()].slice(count)) this.variables.delete(name);
  }
}
