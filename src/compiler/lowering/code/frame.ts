import { paramDef, varDef, varRef } from '../../../ir/builders.ts';
import type * as ir from '../../../ir/trees.ts';
import type { Type } from '../../../ir/types.ts';
import type { Problem } from '../../diagnostics.ts';
import type { Span } from '../../source.ts';
import type { Expr } from '../../typed/trees.ts';
import { encodeName } from '../../types/names.ts';
import type { ClassSymbol, TermSymbol } from '../../types/symbols.ts';
import type { Lowering } from '../context.ts';
import type { Erased } from '../erasure.ts';
import type { Variable } from '../survey/captures.ts';
import type { ClassPlan } from '../survey/survey.ts';

/** An IR tree with the erased type that it stands for. The tree's own type cannot tell a value class from its field. */
export interface Value {
  readonly tree: ir.Tree;
  readonly erased: Erased;
  /** What is enough where the value is discarded. */
  readonly effect?: ir.Tree;
}

/** Where a jump or a `return` goes. */
export interface Exit {
  readonly label: string;
  readonly erased: Erased;
  isUsed: boolean;
}

/** A method whose calls to itself go round a loop. */
export interface TailLoop {
  readonly label: string;
  /** The references that are in tail position. */
  readonly calls: ReadonlySet<Expr>;
  readonly receiver: (Value & { readonly tree: ir.VarRef }) | undefined;
  readonly params: readonly ir.VarRef[];
}

/** The local names of the IR method or closure that is being made. */
export class Frame {
  /** By label, or by the method to return from. */
  readonly exits = new Map<TermSymbol, Exit>();
  /** Temporaries that stand for an argument that JavaScript is to default. */
  readonly omitted: Set<TermSymbol>;
  /** Receivers that are lowered already, and wait for their calls. */
  readonly receivers = new Map<Expr, Value>();
  readonly captureParams: ir.ParamDef[] = [];
  readonly captureValues: ir.Tree[] = [];
  tailLoop: TailLoop | undefined = undefined;
  /** What JavaScript allows here and nowhere else: `await`, or `new.target`. */
  role: 'async' | 'jsConstructor' | undefined = undefined;
  readonly #variables = new Map<Variable, ir.VarRef>();
  readonly #nameCounts: Map<string, number>;

  /** `anchor` is a class whose `this` is at hand, and from which the enclosing instances can be reached. */
  constructor(
    readonly lowering: Lowering,
    readonly plan: ClassPlan,
    readonly anchor: ClassSymbol | undefined,
    readonly parent?: Frame,
  ) {
    this.#nameCounts = parent ? parent.#nameCounts : new Map();
    this.omitted = parent?.omitted ?? new Set();
  }

  closure(): Frame {
    return new Frame(this.lowering, this.plan, this.anchor, this);
  }

  /** No encoded name holds a `#`, so a numbered name cannot meet one from the source. */
  freshName(stem: string): string {
    const count = (this.#nameCounts.get(stem) ?? 0) + 1;
    this.#nameCounts.set(stem, count);
    return count === 1 ? stem : `${stem}#${count}`;
  }

  fresh(stem: string, type: Type): ir.VarRef {
    return varRef(this.freshName(stem), type);
  }

  declare(variable: Variable, type: Type): ir.VarRef {
    return this.bind(variable, this.fresh(localName(variable), type));
  }

  bind(variable: Variable, ref: ir.VarRef): ir.VarRef {
    this.#variables.set(variable, ref);
    return ref;
  }

  /** A closure captures a variable of the frames around it when it first needs it. */
  find(variable: Variable): ir.VarRef | undefined {
    const own = this.#variables.get(variable);
    const outer = own ? undefined : this.parent?.find(variable);
    return outer ? this.bind(variable, this.capture(localName(variable), outer)) : own;
  }

  capture(stem: string, value: ir.Tree): ir.VarRef {
    const ref = this.fresh(stem, value.type);
    this.captureParams.push(paramOf(ref));
    this.captureValues.push(value);
    return ref;
  }

  /** Evaluates a tree once, in `statements`, for code that needs its value more than once or later. */
  hold(statements: ir.Tree[], tree: ir.Tree, type: Type = tree.type): ir.VarRef {
    const ref = this.fresh('x', type);
    statements.push(varDef(ref.name, type, false, tree));
    return ref;
  }

  pos(span: Span): ir.Position {
    return { file: this.plan.source.name, offset: span.point };
  }

  report(span: Span, problem: Problem): void {
    this.lowering.reporter.report(this.plan.source, span, problem);
  }
}

export function localName(variable: Variable): string {
  return variable.kind === 'class' ? 'self' : encodeName(variable.name);
}

export function paramOf(ref: ir.VarRef, mutable = false): ir.ParamDef {
  return paramDef(ref.name, ref.type, mutable);
}

export function define(ref: ir.VarRef, value: ir.Tree, mutable = false): ir.VarDef {
  return varDef(ref.name, ref.type, mutable, value);
}
