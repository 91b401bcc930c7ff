import { dev } from '$app/environment';
import { asset } from '$app/paths';

/** Installs the service worker. Call it after the first run, so that its downloads do not delay the first output. */
export async function keepForOfflineUse(): Promise<void> {
  if (dev) return;
  try {
    await navigator.serviceWorker.register(asset('/service-worker.js'));
  } catch {
    // Without HTTPS, or with storage refused, the site works only online.
  }
}
