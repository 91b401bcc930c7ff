/** Groups a chain of infix operations by precedence and associativity, without recursion. */
import * as problems from '../problems.ts';
import { isAlphanumeric, isSymbolic } from '../scanner/characters.ts';
import type { Token } from '../scanner/tokens.ts';
import type { TypeTree } from '../trees.ts';
import { type Parser, spanOf } from './parser.ts';

export interface Operator {
  readonly token: Token;
  readonly typeArgs?: readonly TypeTree[];
}

const LEVELS = ['|', '^', '&', '=!', '<>', ':', '+-', '*/%'];

export function precedenceOf(name: string): number {
  if (isAlphanumeric(name)) return 1;
  const isAssignment = name.endsWith('=') && !name.startsWith('=') && isSymbolic(name) && !/^[<>!]=$/.test(name);
  if (isAssignment) return 0;
  const level = LEVELS.findIndex((characters) => characters.includes(name[0]));
  return 2 + (level < 0 ? LEVELS.length : level);
}

export function isRightAssociative({ token }: Operator): boolean {
  return token.text.endsWith(':');
}

export class OperatorStack<T> {
  readonly #pending: { readonly left: T; readonly operator: Operator; readonly precedence: number }[] = [];

  constructor(
    private readonly p: Parser,
    private readonly combine: (left: T, operator: Operator, right: T) => T,
  ) {}

  /** Adds `operand operator`, first completing the operations that bind more tightly. */
  push(operand: T, operator: Operator, precedence = precedenceOf(operator.token.text)): void {
    const pending = this.#pending;
    const isRight = isRightAssociative(operator);
    let left = operand;
    for (let top = pending.at(-1); top && top.precedence >= precedence; top = pending.at(-1)) {
      if (top.precedence === precedence) {
        if (isRight !== isRightAssociative(top.operator)) {
          this.p.complain(
            spanOf(operator.token),
            problems.mixedAssociativity(top.operator.token.text, operator.token.text),
          );
        }
        if (isRight) break;
      }
      pending.pop();
      left = this.combine(top.left, top.operator, left);
    }
    pending.push({ left, operator, precedence });
  }

  finish(last: T): T {
    return this.#pending.reduceRight((right, { left, operator }) => this.combine(left, operator, right), last);
  }
}
