// Keeps one whole release in the cache and answers from it, so that the site needs no network.
// The build writes the release's name into this file; that change is how browsers notice a new one.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Copies of the site under other paths share the origin's caches.
const prefix = `bitlens ${scope} `;
const cacheName = prefix + RELEASE.name;

/** Fails, and so leaves the last release in charge, unless every file arrives as it was built. */
async function install() {
  const cache = await caches.open(cacheName);
  await cache.addAll(RELEASE.files.map(({ address, integrity }) => new Request(address, { cache: "no-cache", integrity })));
  await worker.skipWaiting();
}

/** Spares the release before this one: a page that is still open may yet ask for its lab. */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const { origin, pathname } = new URL(request.url);
  const isPage = [scope, `${scope}index.html`].includes(origin + pathname);
  const kept = isPage
    ? await caches.match(scope, { cacheName, ignoreVary: true })
    : await caches.match(request, { ignoreVary: true });
  return kept ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
