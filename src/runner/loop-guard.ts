import { GUARD_FUNCTION, GUARD_SECONDS, type Send } from './protocol.ts';

/** Reading the clock costs more than a round of a tight loop. */
const ROUNDS_PER_CHECK = 256;
const MAX_TIMERS_PER_SECOND = 50_000;

/**
 * Ends a program that keeps the thread for too long, where the frame shares its thread with the editor.
 *
 * The clock starts at a task's first check and is reset by a timer, which fires only once the program has returned to
 * the browser. So an animation runs for ever, and an endless chain of promises does not. After the guard has tripped,
 * every check throws, so that `catch` cannot keep a loop alive.
 */
export function installLoopGuard(send: Send): void {
  const now = Date.now;
  const schedule = setTimeout.bind(window);
  let rounds = 0;
  let busySince: number | undefined;
  let hasTripped = false;

  function trip(): never {
    if (!hasTripped) send({ kind: 'stuck' });
    hasTripped = true;
    throw new Error('The program was stopped because it kept the page busy.');
  }

  function tick(): true {
    if (hasTripped) trip();
    if (++rounds < ROUNDS_PER_CHECK) return true;
    rounds = 0;
    if (busySince === undefined) {
      busySince = now();
      schedule(() => (busySince = undefined));
    }
    return now() - busySince > GUARD_SECONDS * 1000 ? trip() : true;
  }

  let timers = 0;
  setInterval(() => (timers = 0), 1000);
  const countTimer = (): true => (++timers > MAX_TIMERS_PER_SECOND ? trip() : tick());

  Object.defineProperty(window, GUARD_FUNCTION, { value: tick });
  intercept(Promise.prototype, ['then'], { before: tick });
  intercept(window, ['queueMicrotask'], { before: tick });
  intercept(window, ['setTimeout', 'setInterval', 'requestAnimationFrame'], { before: countTimer });
  // Time spent waiting for the user is not the program's.
  intercept(window, ['alert', 'confirm', 'prompt'], { after: () => (busySince = undefined) });
}

function intercept(owner: object, methods: string[], hooks: { before?: () => void; after?: () => void }): void {
  for (const method of methods) {
    const original: (...values: unknown[]) => unknown = Reflect.get(owner, method);
    Reflect.set(owner, method, function (this: unknown, ...values: unknown[]) {
      hooks.before?.();
      const result = original.apply(this, values);
      hooks.after?.();
      return result;
    });
  }
}
