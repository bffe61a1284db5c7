// Keeps the site for playing offline. scripts/offline-plugin.js builds it, and fills in these two.
declare const FILES: string[];
declare const VERSION: string;

interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** The parts of a service worker's scope that are used here. Its real types clash with the DOM's. */
const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

/** Several copies of the site may share an origin, each under its own path. */
const PREFIX = `pocketcase ${worker.registration.scope} `;
const CACHE = PREFIX + VERSION;
const PATIENCE_MS = 3000;

async function install(): Promise<void> {
  await (await caches.open(CACHE)).addAll(FILES.map((file) => new Request(file, { cache: 'reload' })));
  await worker.skipWaiting();
}

/** Saves are in localStorage, which this never touches. */
async function dropOldVersions(): Promise<void> {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const url = request.url.replace(/[?#].*/, '').replace(/\/$/, '/index.html');
  const kept = await caches.match(url, { cacheName: CACHE, ignoreVary: true });
  if (!kept) return fetch(request);
  if (request.mode !== 'navigate') return kept;
  // A page comes from the network when it can, so that a new version shows on the next visit.
  const fresh = await fetch(request.url, { cache: 'no-cache', signal: AbortSignal.timeout(PATIENCE_MS) }).catch(
    () => undefined,
  );
  return fresh?.ok && !fresh.redirected ? fresh : kept;
}

worker.addEventListener('install', (event) => {
  event.waitUntil(install());
});
worker.addEventListener('activate', (event) => {
  event.waitUntil(dropOldVersions());
});
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method === 'GET' && request.url.startsWith(worker.registration.scope)) event.respondWith(answer(request));
});

export {};
