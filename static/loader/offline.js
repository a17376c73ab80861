/** A sandboxed frame may not even look at `navigator.serviceWorker`. */
function serviceWorkers() {
  try {
    return /** @type {ServiceWorkerContainer | undefined} */ (navigator.serviceWorker);
  } catch {
    return undefined;
  }
}

/** Whether this page is served from the service worker's copy of the site. */
export const hasOfflineCopy = () => Boolean(serviceWorkers()?.controller);

/** @param {() => void} then Called when a copy of the site has been made. */
export const whenCopied = (then) => serviceWorkers()?.addEventListener("controllerchange", then, { once: true });

/**
 * Has the service worker keep a copy of the site. Plain HTTP and some private windows have no
 * service workers; the site then simply needs the network.
 */
export async function keepOffline() {
  const workers = serviceWorkers();
  if (!workers) return;
  if (workers.controller) reloadIntoNewRelease(workers);
  const registration = await workers.register("service-worker.js");
  // Browsers look for a new release on navigation only, and a lecturer's tab stays open for weeks.
  const lookForRelease = () => void registration?.update().catch(() => undefined);
  addEventListener("online", lookForRelease);
  document.addEventListener("visibilitychange", lookForRelease);
  lookForRelease();
}

/**
 * Only a page that nobody has touched is reloaded. One in use gets the release when it is next opened.
 * @param {ServiceWorkerContainer} workers
 */
function reloadIntoNewRelease(workers) {
  const untouched = new AbortController();
  for (const name of ["pointerdown", "keydown", "input", "drop"]) addEventListener(name, () => untouched.abort(), true);
  workers.addEventListener("controllerchange", () => location.reload(), { signal: untouched.signal });
}
