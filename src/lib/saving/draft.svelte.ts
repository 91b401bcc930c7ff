import type { Fiddle } from '../../service/api.ts';
import type { FiddleStore, SavedFiddle } from './store.ts';
import { tabMemory } from './web-storage.ts';

const OPEN_FIDDLE_KEY = 'open-fiddle';

/** The fiddle that this tab was editing before a reload, or else the one saved last. */
export async function lastSavedFiddle(store: FiddleStore): Promise<SavedFiddle | undefined> {
  const id = tabMemory.get(OPEN_FIDDLE_KEY);
  return (id ? await store.find(id) : undefined) ?? (await store.list())[0];
}

/**
 * Saves one open fiddle as it changes. A fiddle that came from a link or an example has no record until its first edit,
 * and then gets a new one, so opening it overwrites nothing.
 */
export class Draft {
  record: SavedFiddle | undefined = $state.raw();
  hasFailed = $state(false);
  private newest: Fiddle | undefined;
  private writes: Promise<void> = Promise.resolve();

  constructor(
    private readonly store: FiddleStore,
    record?: SavedFiddle,
  ) {
    this.record = record;
    if (record) tabMemory.set(OPEN_FIDDLE_KEY, record.id);
  }

  /** Writes one at a time, and skips the versions that were overtaken while they waited. */
  save(fiddle: Fiddle): Promise<void> {
    this.newest = fiddle;
    return (this.writes = this.writes.then(() => (fiddle === this.newest ? this.write(fiddle) : undefined)));
  }

  /** Resolves when all that `save` was given has been written, or has failed. */
  settled(): Promise<void> {
    return this.writes;
  }

  private async write(fiddle: Fiddle): Promise<void> {
    try {
      this.record = await this.store.save(fiddle, this.record);
      this.hasFailed = false;
      tabMemory.set(OPEN_FIDDLE_KEY, this.record.id);
    } catch {
      this.hasFailed = true;
    }
  }
}
