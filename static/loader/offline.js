/**
 * Has the service worker keep a copy of the site. Plain HTTP and some private windows have no
 * service workers; the site then simply needs the network.
 */
export async function keepOffline() {
  const registration = await navigator.serviceWorker?.register("service-worker.js").catch(() => undefined);
  // Browsers look for a new release on navigation only, and a lecturer's tab stays open for weeks.
  const lookForRelease = () => void registration?.update().catch(() => undefined);
  addEventListener("online", lookForRelease);
  document.addEventListener("visibilitychange", lookForRelease);
}
