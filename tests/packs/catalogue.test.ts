import { expect, test } from 'vitest';
import { openLibrary } from '../../src/compiler/types/library.ts';
import { ClassTable } from '../../src/linker/analyzer/class-table.ts';
import { checkClasses } from '../../src/linker/check.ts';
import { linkTimeProperties } from '../../src/linker/link-time.ts';
import { folderPacks } from '../../src/node/folder-packs.ts';
import { CATALOGUE, dependencyOf } from '../../src/packs/catalogue.ts';
import { openIrPack } from '../../src/packs/ir/reader.ts';
import { PackLoader } from '../../src/packs/loader.ts';
import { libraryPacks, STANDARD_IR } from '../../src/packs/manifest.ts';
import { openSignaturePack } from '../../src/packs/signatures/reader.ts';
import { readSettings } from '../../src/service/settings.ts';

const source = folderPacks('static/packs');
const loader = new PackLoader(source);
const standardSignatures = Object.keys((await source.manifest()).packs).filter((name) => name.startsWith('signatures'));

/** What only the bodies of macros mention. */
const COMPILE_TIME = /^scala\.(reflect|tools)\./;

function completeAll(owner) {
  return owner.decls.all.reduce((count, symbol) => {
    const inner = symbol.kind === 'class' ? symbol : symbol.moduleClass;
    expect(inner ? inner.parents : symbol.info).toBeDefined();
    return count + 1 + (inner ? completeAll(inner) : 0);
  }, 0);
}

test.each(CATALOGUE)(
  '$id is whole, with what it requires',
  async (entry) => {
    const { settings, diagnostics } = readSettings({ files: {} }, [`dep ${dependencyOf(entry)}`]);
    expect(diagnostics).toEqual([]);
    const names = [entry, ...settings.libraries.filter((other) => other !== entry)].map(({ id }) => libraryPacks(id));

    const signatures = await Promise.all(
      [...names.map((packs) => packs.signatures), ...standardSignatures].map((name) =>
        loader.load(name, (bytes) => openSignaturePack(name, bytes)),
      ),
    );
    const library = openLibrary(signatures);
    for (const { fullName } of signatures[0].packages) {
      expect(completeAll(library.defs.termNamed(fullName).moduleClass)).toBeGreaterThan(0);
    }
    expect([...library.missing].filter((name) => !COMPILE_TIME.test(name))).toEqual([]);

    const packs = await Promise.all(
      [...names.map(({ ir }) => ir), STANDARD_IR].map((name) => loader.load(name, openIrPack)),
    );
    const classes = packs[0].classNames.map((name) => {
      const packed = packs[0].decodeClass(name);
      return { ...packed, methods: packed.methods.map((method) => method.decode()) };
    });
    const errors = checkClasses(classes, new ClassTable(packs, linkTimeProperties(false)));
    expect(errors.map(({ message }) => message).slice(0, 4)).toEqual([]);
  },
  60_000,
);
