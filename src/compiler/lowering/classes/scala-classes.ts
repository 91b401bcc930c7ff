/** Classes, traits and objects that are not JavaScript types. */
import type { ClassDef } from '../../../ir/definitions.ts';
import { isValueClass } from '../../types/hierarchy.ts';
import { captureAccessorOf, outerAccessorOf, readOuter } from '../code/variables.ts';
import { addExports } from '../js/exports.ts';
import { isStaticModule, isTrait, mixinsOf, outerClassOf } from '../symbols.ts';
import { addBridges } from './bridges.ts';
import type { ClassBuilder } from './builder.ts';
import { addConstructors, addTraitInitializer } from './constructors.ts';
import { addMembers } from './members.ts';
import { mixIn } from './mixins.ts';
import { addStaticInitializer } from './static-initializers.ts';
import { addBoxMembers, bareCompanionOf, extensionMethodsOf } from './value-classes.ts';

export function lowerScalaClass(builder: ClassBuilder): ClassDef[] {
  const { lowering, plan } = builder;
  const { env, survey } = lowering;
  const { symbol: cls } = plan;
  if (isTrait(cls)) return [lowerTrait(builder)];
  const isValue = isValueClass(env, cls);
  const companion = cls.companion && survey.classes.get(cls.companion);
  const mixins = mixinsOf(env, cls);

  if (isValue) addBoxMembers(builder);
  else addMembers(builder);
  if (companion && isValueClass(env, companion.symbol)) {
    for (const method of extensionMethodsOf(lowering, companion)) builder.add(method);
  }
  if (outerClassOf(cls))
    builder.addGlue(outerAccessorOf(lowering, cls), (frame, self) => readOuter(frame, self.tree, cls).tree);
  for (const trait of mixins) mixIn(builder, trait);
  addBridges(builder, mixins);
  addConstructors(builder, mixins);
  addExports(builder, mixins);
  addStaticInitializer(builder);
  const definition = builder.build(isStaticModule(cls) ? 'ModuleClass' : 'Class');
  return isValue && !companion ? [definition, bareCompanionOf(lowering, plan)] : [definition];
}

function lowerTrait(builder: ClassBuilder): ClassDef {
  const { lowering, plan } = builder;
  const { symbol: trait } = plan;
  addMembers(builder);
  addTraitInitializer(builder);
  if (outerClassOf(trait)) builder.addAbstract(outerAccessorOf(lowering, trait));
  for (const variable of lowering.survey.capturesOf(trait))
    builder.addAbstract(captureAccessorOf(lowering, trait, variable));
  for (const accessor of plan.superAccessors.values()) builder.addAbstract(lowering.erasure.signatureOf(accessor));
  return builder.build('Interface');
}
