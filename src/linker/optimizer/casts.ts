/** Casts, null checks and instance tests. Once types are precise most of them go, and boxing goes with them. */
import * as b from '../../ir/builders.ts';
import { elementRefOf, isPrimitiveRef } from '../../ir/names.ts';
import type { Position, Tree } from '../../ir/trees.ts';
import { boxedClassOf, classType, isNullable, toNonNullable, type Type } from '../../ir/types.ts';
import type { Facts } from './facts.ts';
import type { Simplifier } from './simplifier.ts';
import type { Value } from './values.ts';

export function cast(value: Value, type: Type, s: Simplifier, pos?: Position): Value {
  const { tree, exact } = value;
  if (s.facts.conforms(tree.type, type)) return value;
  if (tree.kind === 'Null' && boxedClassOf(type)) return { tree: b.zeroOf(type) };
  const isSure = exact && s.facts.conforms(classType(exact.name), type);
  return { ...(isSure && value), tree: b.asInstanceOf(tree, type, pos) };
}

export function nonNull(value: Value, s: Simplifier): Value {
  return isNullable(value.tree.type) ? s.bind({ ...value, tree: b.unaryOp('CheckNotNull', value.tree) }) : value;
}

/** For the object of a call or a selection, which the IR checks for null by itself. */
export function dereferenced(value: Value, s: Simplifier): Value {
  return s.facts.isChecked || value.tree.type.kind === 'null' ? nonNull(value, s) : value;
}

export function instanceTest({ tree, exact }: Value, testType: Type, facts: Facts): Tree {
  if (exact) return b.booleanLiteral(facts.conforms(classType(exact.name, false), testType));
  if (facts.conforms(tree.type, testType)) return b.booleanLiteral(true);
  if (tree.type.kind === 'null' || areDisjoint(tree.type, testType, facts)) return b.booleanLiteral(false);
  if (facts.conforms(toNonNullable(tree.type), testType)) return b.binaryOp('RefNe', tree, b.nullLiteral);
  return b.isInstanceOf(tree, testType);
}

const isPrimitiveArray = (type: Type): boolean => type.kind === 'array' && isPrimitiveRef(elementRefOf(type.typeRef));

/** Whether no value but null has both types. Numbers are left alone, since their class depends on their value. */
function areDisjoint(type: Type, testType: Type, facts: Facts): boolean {
  if (type.kind === 'array' && testType.kind === 'array') {
    return type.typeRef !== testType.typeRef && (isPrimitiveArray(type) || isPrimitiveArray(testType));
  }
  const instances = testType.kind === 'class' && facts.instantiatedSubclasses(facts.table.get(testType.className));
  return !!instances && !instances.some(({ name }) => facts.conforms(classType(name, false), type));
}
