/** The saved fiddles, in IndexedDB. Every function rejects where storage is refused or full. */
import { createStore, del, get, update, type UseStore, values } from 'idb-keyval';
import type { Fiddle } from '../../service/api.ts';
import { asFiddle } from '../../service/fiddle.ts';

const FORMAT_VERSION = 1;

export interface SavedFiddle {
  readonly version: typeof FORMAT_VERSION;
  readonly id: string;
  /** Counts the saves, so that a tab notices when another has saved in between. */
  readonly revision: number;
  readonly savedAt: number;
  readonly fiddle: Fiddle;
}

class Conflict extends Error {}

export class FiddleStore {
  private readonly store: UseStore = createStore('rosin', 'fiddles');

  /** The most recently saved first. Records of a later version are left for that version. */
  async list(): Promise<SavedFiddle[]> {
    return (await values<unknown>(this.store)).filter(isSavedFiddle).sort((a, b) => b.savedAt - a.savedAt);
  }

  async find(id: string): Promise<SavedFiddle | undefined> {
    const record = await get<unknown>(id, this.store);
    return isSavedFiddle(record) ? record : undefined;
  }

  /** Saves over `previous` if nobody else has done so since it was read, and otherwise as a new fiddle. */
  async save(fiddle: Fiddle, previous?: SavedFiddle): Promise<SavedFiddle> {
    const id = previous?.id ?? crypto.getRandomValues(new Uint32Array(3)).join('-');
    const revision = (previous?.revision ?? 0) + 1;
    const record: SavedFiddle = { version: FORMAT_VERSION, id, revision, savedAt: Date.now(), fiddle };
    const replace = (current: SavedFiddle | undefined): SavedFiddle => {
      if (current && current.revision !== previous?.revision) throw new Conflict();
      return record;
    };
    try {
      await update(id, replace, this.store);
      return record;
    } catch (error) {
      if (error instanceof Conflict) return this.save(fiddle);
      throw error;
    }
  }

  async delete({ id }: SavedFiddle): Promise<void> {
    await del(id, this.store);
  }

  async restore(deleted: SavedFiddle): Promise<void> {
    await update<SavedFiddle>(deleted.id, (current) => current ?? deleted, this.store);
  }

  async exportAll(): Promise<string> {
    const fiddles = (await this.list()).map(({ fiddle }) => fiddle);
    return JSON.stringify({ format: 'rosin-fiddles', version: FORMAT_VERSION, fiddles }, null, 2);
  }

  /** Adds the fiddles of an export that are not here already, and says how many those were. */
  async importAll(exported: string): Promise<number> {
    const known = new Set((await this.list()).map(({ fiddle }) => JSON.stringify(asFiddle(fiddle))));
    const added = parseExport(exported).filter((fiddle) => !known.has(JSON.stringify(fiddle)));
    for (const fiddle of added.toReversed()) await this.save(fiddle);
    return added.length;
  }
}

function isSavedFiddle(record: unknown): record is SavedFiddle {
  const { version, fiddle } = Object(record) as Record<string, unknown>;
  return version === FORMAT_VERSION && asFiddle(fiddle) !== undefined;
}

function parseExport(text: string): Fiddle[] {
  try {
    const { format, version, fiddles } = JSON.parse(text);
    const parsed: (Fiddle | undefined)[] = fiddles.map(asFiddle);
    const isReadable = format === 'rosin-fiddles' && version === FORMAT_VERSION;
    if (isReadable && parsed.every((fiddle) => fiddle !== undefined)) return parsed;
  } catch {
    // Reported below, like any other file that is no export.
  }
  throw new Error('That file is not an export of Rosin fiddles.');
}
