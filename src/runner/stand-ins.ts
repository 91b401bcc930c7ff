/** A sandboxed frame throws on storage, cookies and `history.pushState`. These stand-ins work, and last for one run. */
export function installStandIns(): void {
  for (const name of ['localStorage', 'sessionStorage']) {
    Object.defineProperty(window, name, { value: createStorage(), configurable: true });
  }
  installCookies();
  installHistory();
}

function createStorage(): Storage {
  const items = new Map<string, string>();
  const storage: Storage = {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(String(key)) ?? null,
    setItem: (key, value) => void items.set(String(key), String(value)),
    removeItem: (key) => void items.delete(String(key)),
    clear: () => items.clear(),
  };
  // Items are also properties: `localStorage.name = 'value'`.
  return new Proxy(storage, {
    get: (target, key) => Reflect.get(target, key) ?? items.get(String(key)),
    set: (_target, key, value) => Boolean(items.set(String(key), String(value))),
    has: (target, key) => key in target || items.has(String(key)),
    deleteProperty: (_target, key) => items.delete(String(key)) || true,
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_target, key) =>
      items.has(String(key)) ? { value: items.get(String(key)), enumerable: true, configurable: true } : undefined,
  });
}

function installCookies(): void {
  const cookies = new Map<string, string>();
  Object.defineProperty(document, 'cookie', {
    get: () => [...cookies.values()].join('; '),
    set(text: string) {
      const pair = String(text).split(';')[0].trim();
      const name = pair.split('=')[0];
      const expiry = Date.parse(/;\s*expires=([^;]*)/i.exec(text)?.[1] ?? '');
      if (expiry < Date.now() || /;\s*max-age=(0|-)/i.test(text)) cookies.delete(name);
      else cookies.set(name, pair);
    },
  });
}

/** `location` cannot be replaced, so of a pushed URL only the fragment takes effect. The tab's history is left alone. */
function installHistory(): void {
  const replaceNatively = history.replaceState.bind(history);
  const entries: { state: unknown; hash: string }[] = [{ state: null, hash: '' }];
  let index = 0;

  function enter(at: number, entry = entries[at]): void {
    index = at;
    entries[at] = entry;
    replaceNatively(entry.state, '', `about:srcdoc${entry.hash}`);
  }

  function entryFor(state: unknown, url?: string | URL | null): (typeof entries)[number] {
    return { state: structuredClone(state), hash: url == null ? location.hash : (/#.*/.exec(String(url))?.[0] ?? '') };
  }

  function travel(distance: number): void {
    if (distance === 0 || !entries[index + distance]) return;
    const oldURL = location.href;
    enter(index + distance);
    dispatchEvent(new PopStateEvent('popstate', { state: history.state }));
    if (location.href !== oldURL) dispatchEvent(new HashChangeEvent('hashchange', { oldURL, newURL: location.href }));
  }

  history.pushState = (state, _title, url) => {
    entries.length = index + 1;
    enter(index + 1, entryFor(state, url));
  };
  history.replaceState = (state, _title, url) => enter(index, entryFor(state, url));
  history.go = (distance = 0) => void setTimeout(travel, 0, distance);
  history.back = () => history.go(-1);
  history.forward = () => history.go(1);
  Object.defineProperty(history, 'length', { get: () => entries.length });
}
