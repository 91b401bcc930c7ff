import type { PackSource } from '../packs/loader.ts';
import type { Manifest } from '../packs/manifest.ts';

const CACHE_NAME = 'rosin-packs-v1';

/** Packs from a web server. Those that have been used are kept in Cache Storage, for later visits and for offline use. */
export function httpPacks(baseUrl: string, manifest: Manifest): PackSource {
  const cache = openCache(baseUrl, manifest).catch(() => undefined);
  return {
    remedy: 'Check the connection and run again. If that does not help, reload the page: your work is saved.',
    manifest: async () => manifest,
    async read(file, onBytes) {
      const url = new URL(file, baseUrl);
      const store = await cache;
      const cached = await store?.match(url).catch(() => undefined);
      const response = cached ?? (await fetch(url));
      if (!response.ok || !response.body) throw new Error(`status ${response.status}`);
      const gzipped = await readAll(response.body, onBytes);
      try {
        const bytes = await gunzip(gzipped);
        if (!cached) store?.put(url, new Response(gzipped)).catch(() => {});
        return bytes;
      } catch (cause) {
        await store?.delete(url);
        throw new Error('it does not unpack', { cause });
      }
    },
  };
}

/** Opens the cache without the packs of other versions. Rejects where storage is refused. */
async function openCache(baseUrl: string, { packs }: Manifest): Promise<Cache> {
  const cache = await caches.open(CACHE_NAME);
  const current = new Set(Object.values(packs).map(({ file }) => new URL(file, baseUrl).href));
  for (const { url } of await cache.keys()) if (url.startsWith(baseUrl) && !current.has(url)) void cache.delete(url);
  return cache;
}

function readAll(body: ReadableStream<Uint8Array>, onBytes: (count: number) => void): Promise<Blob> {
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      onBytes(chunk.length);
      controller.enqueue(chunk);
    },
  });
  return new Response(body.pipeThrough(counter)).blob();
}

async function gunzip(gzipped: Blob): Promise<Uint8Array> {
  const inflated = gzipped.stream().pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(inflated).arrayBuffer());
}
