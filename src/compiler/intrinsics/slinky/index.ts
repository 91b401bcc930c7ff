import { findType } from '../../types/members.ts';
import { ownType, typeRef } from '../../types/types.ts';
import type { Plugin } from '../plugin.ts';
import { blackbox, Refusal } from '../tools/calls.ts';
import { writtenOwnersOf } from '../tools/places.ts';
import { scala, text } from '../tools/quote.ts';
import { modernize } from './old-spellings.ts';
import { expandReact } from './react-annotation.ts';
import { deriveReader, deriveWriter, instance } from './read-write.ts';

/** These carry a component's state over a hot reload, which a fiddle does not have. Slinky's own are null in production. */
const noStateProvider = blackbox(() => scala`null`);

/** An argument of the parent's constructor, so the class that is being defined encloses it. */
const propsWriter = blackbox((ctx, { type }) => {
  const component = ctx.owner.enclosingClass;
  const props = findType(ctx, ownType(component), 'Props');
  if (!props) throw new Refusal('An external component must define `Props`.');
  return scala`${instance('Writer', typeRef(component.thisType, props))}.asInstanceOf[${type}]`;
});

const componentName = blackbox(
  (ctx, { type }) =>
    scala`new ${type}(${text(writtenOwnersOf(ctx).find(({ name }) => name !== 'component')?.name ?? '')})`,
);

export const plugin: Plugin = {
  rewrite: (file, reporter) => expandReact({ ...file, tree: modernize(file, reporter) }, reporter),
  macros: {
    'slinky.core.StateReaderProvider.get': noStateProvider,
    'slinky.core.StateWriterProvider.get': noStateProvider,
    'slinky.core.ExternalPropsWriterProvider.get': propsWriter,
    'slinky.core.FunctionalComponentName.get': componentName,
    'slinky.readwrite.MacroReaders.deriveReader': deriveReader,
    'slinky.readwrite.MacroWriters.deriveWriter': deriveWriter,
  },
};
