/** Web Storage for small things that may be lost. In an embed or with cookies blocked, even naming it can throw. */
class Memory {
  constructor(private readonly storage: () => Storage) {}

  get(key: string): string | undefined {
    try {
      return this.storage().getItem(`rosin.v1.${key}`) ?? undefined;
    } catch {
      return undefined;
    }
  }

  set(key: string, value: string): void {
    try {
      this.storage().setItem(`rosin.v1.${key}`, value);
    } catch {
      // The value then lasts only as long as the page.
    }
  }
}

export const tabMemory = new Memory(() => sessionStorage);
export const browserMemory = new Memory(() => localStorage);
