/**
 * Thrown by synchronous code that reaches into a pack which is not loaded yet. The service loads the pack and runs the
 * step again, so code in between must let this error pass and leave its long-lived caches consistent.
 */
export class PackNeeded extends Error {
  readonly pack: string;

  constructor(pack: string) {
    super(`The pack '${pack}' is not loaded.`);
    this.name = 'PackNeeded';
    this.pack = pack;
  }
}

/** A pack or the manifest is missing or damaged. The message names the file and says what to do. */
export class PackError extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = 'PackError';
  }
}
