/** A class and its companion share a file, and the names of their inner classes share a prefix. */
import { Flag } from '../../types/flags.ts';
import type { ClassSymbol, Sym } from '../../types/symbols.ts';
import { type Checker, spanOf } from '../checker.ts';
import * as problems from '../problems/definitions.ts';

export function checkCompanion(checker: Checker, cls: ClassSymbol): void {
  if (cls.is(Flag.Module)) return;
  const { owner, companion } = cls;
  const object = owner.kind === 'class' ? checker.sourcePackages.get(owner)?.terms(cls.name)[0] : undefined;
  if (object?.origin && object.origin.source !== checker.source)
    checker.report(spanOf(cls), problems.separatedCompanions(cls, object));

  for (const member of companion ? cls.decls.all : []) {
    const rival = innerClassLike(companion as ClassSymbol, member);
    if (rival) checker.report(spanOf(member), problems.innerClassClash(member, rival));
  }
}

function innerClassLike({ decls }: ClassSymbol, member: Sym): Sym | undefined {
  if (member.kind === 'class') return decls.type(member.name)?.kind === 'class' ? decls.type(member.name) : undefined;
  return member.is(Flag.Module) && !member.is(Flag.Synthetic)
    ? decls.terms(member.name).find((term) => term.is(Flag.Module))
    : undefined;
}
