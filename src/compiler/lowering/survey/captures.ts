/**
 * What local methods and local classes capture. Both are lifted out of the code around them, and given the variables
 * that they need: those they mention, and those needed by the local methods they call and the classes they create.
 *
 *     val n = 1; def f = n; class C { def g = f }        f takes n, so C keeps n in a field
 *
 * Closures take no part in this: the IR has them, and `Frame` finds their captures as it goes.
 */
import type { ClassSymbol, Sym, TermSymbol } from '../../types/symbols.ts';
import { isStaticModule } from '../symbols.ts';

/** A local value, or a class standing for its `this`. */
export type Variable = TermSymbol | ClassSymbol;

/** The inside of one local method or class. */
export interface Region {
  readonly symbol: Sym;
  readonly parent: Region | undefined;
  readonly variables: Set<Variable>;
  readonly callees: Set<Sym>;
}

export class CaptureAnalysis {
  readonly #regions = new Map<Sym, Region>();
  readonly #homes = new Map<Variable, Region | undefined>();

  open(symbol: Sym, parent: Region | undefined): Region {
    const region: Region = { symbol, parent, variables: new Set(), callees: new Set() };
    this.#regions.set(symbol, region);
    return region;
  }

  define(variable: Variable, region: Region | undefined): void {
    this.#homes.set(variable, region);
  }

  solve(): Map<Sym, readonly Variable[]> {
    const captures = new Map<Sym, Set<Variable>>();
    const callers = new Map<Sym, Region[]>();
    for (const region of this.#regions.values()) {
      captures.set(region.symbol, new Set());
      for (const callee of region.callees) {
        if (!callers.has(callee)) callers.set(callee, []);
        callers.get(callee)?.push(region);
      }
    }
    const waiting = [...this.#regions.values()].flatMap((region) =>
      [...region.variables].map((variable) => ({ region, variable })),
    );
    // The loop also reaches what it appends.
    for (const { region, variable } of waiting) {
      const captured = captures.get(region.symbol) as Set<Variable>;
      if (captured.has(variable) || this.#isAtHand(variable, region)) continue;
      captured.add(variable);
      for (const caller of callers.get(region.symbol) ?? []) waiting.push({ region: caller, variable });
    }
    return new Map([...captures].map(([symbol, variables]) => [symbol, [...variables]]));
  }

  #isAtHand(variable: Variable, region: Region): boolean {
    if (region.symbol.kind === 'class' && isStaticModule(variable)) return true;
    for (let home = this.#homes.get(variable); home; home = home.parent) if (home === region) return true;
    return false;
  }
}
