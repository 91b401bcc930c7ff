/** Runs the IR checker against the classes that a link can see. */
import { checkClass, type ClassLookup } from '../ir/checker/index.ts';
import type { ClassDef } from '../ir/definitions.ts';
import type { ClassTable } from './analyzer/class-table.ts';
import type { LinkError } from './errors.ts';
import type { LinkedProgram } from './program.ts';

export function checkClasses(classes: readonly ClassDef[], table: ClassTable): LinkError[] {
  const lookup: ClassLookup = {
    header: (name) => table.find(name)?.definition,
    // A missing parent might have been the link between the two.
    isSubclass: (sub, name) =>
      table.get(sub).ancestors.some((ancestor) => ancestor.name === name || ancestor.problems.length > 0),
  };
  return classes.flatMap((classDef) => checkClass(classDef, lookup)).map((error) => ({ code: 'invalid-ir', ...error }));
}

/** The linked classes with their reachable methods, those that the linker made among them. */
export function linkedDefinitions({ classes }: LinkedProgram): ClassDef[] {
  return [...classes.values()].map(({ info, methods }) => ({
    ...info.definition,
    methods: methods.map(({ definition }) => definition),
  }));
}
