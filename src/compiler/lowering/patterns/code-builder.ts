import type { Span } from '../../source.ts';
import * as build from '../../typed/builders.ts';
import type { Expr, ValDef } from '../../typed/trees.ts';
import { nullConstant } from '../../types/constants.ts';
import type { Env } from '../../types/env.ts';
import { Flag } from '../../types/flags.ts';
import { findTerms } from '../../types/members.ts';
import type { ClassSymbol, Sym, TermSymbol } from '../../types/symbols.ts';
import { paramListsOf, type Type, type TypeRef } from '../../types/types.ts';
import { refersTo, widen } from '../../types/views.ts';

export interface PatternContext {
  readonly env: Env;
  /** Owns the temporaries and labels. */
  readonly owner: Sym;
  /** The outer instance of `value`, an instance of the member class `cls`; undefined if there is none to check. */
  outerOf(value: Expr, cls: ClassSymbol): Expr | undefined;
}

/** Builds small typed trees that all lie at one place in the source. */
export class CodeBuilder {
  readonly env: Env;

  constructor(
    readonly context: PatternContext,
    readonly span: Span,
  ) {
    this.env = context.env;
  }

  at(span: Span): CodeBuilder {
    return new CodeBuilder(this.context, span);
  }

  int(value: number): Expr {
    return build.literal(this.env, this.span, { tag: 'int', value });
  }

  boolean(value: boolean): Expr {
    return build.literal(this.env, this.span, { tag: 'boolean', value });
  }

  string(value: string): Expr {
    return build.literal(this.env, this.span, { tag: 'string', value });
  }

  ident(symbol: TermSymbol): Expr {
    return build.ident(this.env, this.span, symbol);
  }

  this(symbol: ClassSymbol): Expr {
    return build.thisRef(this.env, this.span, symbol);
  }

  static(fullName: string): Expr {
    return build.staticRef(this.env, this.span, this.env.defs.termNamed(fullName));
  }

  /** The typer's own locals belong to a term even in a class body, and so must these. */
  local(name: string, type: Type): TermSymbol {
    const { owner } = this.context;
    return build.newLocal(
      name,
      owner.kind === 'class' ? (owner.constructors[0] ?? build.newLocal(name, owner, type)) : owner,
      type,
    );
  }

  temporary(name: string, value: Expr, type: Type = widen(this.env, value.type)): ValDef {
    return build.valDef(this.local(name, type), value);
  }

  /** Uses a member, and passes the arguments if it has a list for them. */
  use(receiver: Expr, member: TermSymbol, ...args: Expr[]): Expr {
    const fun = build.select(this.env, this.span, receiver, member);
    return fun.type.kind === 'method' ? build.apply(this.span, fun, args) : fun;
  }

  call(receiver: Expr, name: string, ...args: Expr[]): Expr {
    return build.call(this.env, this.span, receiver, name, args);
  }

  /** The overload of a method that takes one `Int`. */
  intMethod(receiver: Expr, name: string): TermSymbol | undefined {
    const overloads = findTerms(this.env, receiver.type, name).filter(
      ({ info }) => paramListsOf(info)[0]?.length === 1,
    );
    return (
      overloads.find(({ info }) => refersTo(this.env, paramListsOf(info)[0][0].info, this.env.defs.int)) ?? overloads[0]
    );
  }

  callWithInt(receiver: Expr, name: string, argument: number): Expr {
    return this.use(receiver, this.intMethod(receiver, name) as TermSymbol, this.int(argument));
  }

  equals(left: Expr, right: Expr): Expr {
    return this.use(left, this.env.defs.any.symbol.decls.terms('==')[0], right);
  }

  identical(left: Expr, right: Expr, operator: 'eq' | 'ne' = 'eq'): Expr {
    return this.use(left, this.env.defs.object.symbol.decls.terms(operator)[0], right);
  }

  nonNull(value: Expr): Expr {
    return this.identical(value, build.literal(this.env, this.span, nullConstant), 'ne');
  }

  if(condition: Expr, thenBranch: Expr, elseBranch: Expr, type: Type): Expr {
    return { kind: 'if', span: this.span, type, condition, thenBranch, elseBranch };
  }

  all(conditions: readonly Expr[]): Expr {
    return conditions.length === 0 ? this.boolean(true) : this.#join('&&', conditions);
  }

  any(conditions: readonly Expr[]): Expr {
    return this.#join('||', conditions);
  }

  /** Long chains are balanced, so that they stay shallow. */
  #join(operator: string, operands: readonly Expr[]): Expr {
    if (operands.length === 1) return operands[0];
    const split = operands.length <= 8 ? operands.length - 1 : operands.length >> 1;
    const method = this.env.defs.boolean.symbol.decls.terms(operator)[0];
    return this.use(
      this.#join(operator, operands.slice(0, split)),
      method,
      this.#join(operator, operands.slice(split)),
    );
  }

  /** Calls the primary constructor. A member class is instantiated for the `this` that it belongs to. */
  instantiate(type: TypeRef, ...argLists: (readonly Expr[])[]): Expr {
    const { span } = this;
    const symbol = type.symbol as ClassSymbol;
    const { owner } = symbol;
    const outer = owner.kind === 'class' && !owner.is(Flag.Package) && !symbol.isStatic ? this.this(owner) : undefined;
    const constructor: Expr = build.select(this.env, span, { kind: 'new', span, type, outer }, symbol.constructors[0]);
    return argLists.reduce<Expr>((fun, args) => build.apply(span, fun, args), constructor);
  }
}
