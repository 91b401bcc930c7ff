import { browserMemory } from './web-storage.ts';

/** A choice that the browser remembers. */
class Preference<T extends string | number | boolean> {
  private stored: T;

  constructor(
    private readonly key: string,
    initial: T,
  ) {
    this.stored = $state(recall(key, initial));
  }

  get value(): T {
    return this.stored;
  }

  set value(value: T) {
    this.stored = value;
    browserMemory.set(this.key, JSON.stringify(value));
  }
}

function recall<T>(key: string, initial: T): T {
  try {
    const value = JSON.parse(browserMemory.get(key) ?? '');
    return typeof value === typeof initial ? value : initial;
  } catch {
    return initial;
  }
}

export class Preferences {
  readonly runAsYouType = new Preference<boolean>('run-as-you-type', true);
  readonly vimKeys = new Preference<boolean>('vim-keys', false);
  readonly theme = new Preference<'system' | 'light' | 'dark'>('theme', 'system');
  /** The editor's share of the window, in percent. */
  readonly split = new Preference<number>('split', 55);
}
