/** Makes the symbols of a package or a class, each with a completer that decodes the rest of it. */
import type { ByteReader } from '../../../packs/bytes.ts';
import { Flag } from '../flags.ts';
import { Scope } from '../scope.ts';
import type { ClassSymbol, Sym, TypeSymbol } from '../symbols.ts';
import { readHeader, type Site, TypeDecoder } from './type-decoder.ts';

function readMember(input: ByteReader, site: Site): Sym {
  const symbol = readHeader(input, site, site.owner);
  const size = input.varint();
  const offset = input.offset;
  input.offset += size;
  if (symbol.kind === 'class') {
    symbol.completer = classCompleter(symbol, site, offset);
  } else if (symbol.kind === 'term' && symbol.moduleClass) {
    symbol.moduleClass.completer = classCompleter(symbol.moduleClass, site, offset);
  } else {
    symbol.completer = () => {
      symbol.info = new TypeDecoder(site.pack.readerAt(offset), site, symbol).type();
    };
  }
  return symbol;
}

export function enterMembers(input: ByteReader, site: Site, scope: Scope): void {
  const isPackage = site.owner.is(Flag.Package);
  for (let count = input.varint(); count > 0; count--) {
    const symbol = readMember(input, site);
    if (isPackage && (symbol.kind === 'term' ? scope.terms(symbol.name)[0] : scope.type(symbol.name))) continue;
    scope.enter(symbol);
    if (symbol.kind === 'class' || symbol.is(Flag.Module)) linkCompanions(scope, symbol.name);
  }
}

function linkCompanions(scope: Scope, name: string): void {
  const theClass = scope.type(name);
  const moduleClass = scope.terms(name).find((term) => term.moduleClass)?.moduleClass;
  if (theClass?.kind !== 'class' || !moduleClass) return;
  theClass.companion = moduleClass;
  moduleClass.companion = theClass;
}

/**
 * The members are entered before the parents are read, because a parent may mention one of them. Reading the parents
 * can fail for want of a pack; the next attempt then starts from there, so that the members keep their identity.
 */
function classCompleter(symbol: ClassSymbol, outer: Site, offset: number): () => void {
  const { pack } = outer;
  let entered: { readonly site: Site; readonly parentsOffset: number } | undefined;

  const enter = (): NonNullable<typeof entered> => {
    const input = pack.readerAt(offset);
    const bound = [...outer.bound];
    const site: Site = { pack, owner: symbol, bound };
    const typeParams = input.list(() => readMember(input, site) as TypeSymbol);
    bound.push(...typeParams);
    symbol.typeParams = typeParams;
    symbol.decls = new Scope();
    enterMembers(input, site, symbol.decls);
    return { site, parentsOffset: input.offset };
  };

  if (symbol.is(Flag.Sealed)) {
    symbol.children = () => {
      symbol.complete();
      return symbol.children();
    };
  }
  return () => {
    entered ??= enter();
    const input = pack.readerAt(entered.parentsOffset);
    const decoder = new TypeDecoder(input, entered.site, symbol);
    symbol.parents = decoder.types();
    symbol.selfType = decoder.optionalType();
    const children = input.list(() => input.varint());
    symbol.children = () => children.map((index) => pack.symbol(index));
  };
}
