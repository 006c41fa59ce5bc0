// The service worker. It keeps one whole build, or none, and answers from it without waiting for the network.
// The browser looks for a new worker at each visit; that one fetches its build, which the next visit opens.

/**
 * The DOM's typings, which the other scripts need, lack a service worker's scope.
 * @typedef {{ waitUntil(work: Promise<unknown>): void }} LongEvent
 * @typedef {{
 *   registration: ServiceWorkerRegistration,
 *   clients: { claim(): Promise<void> },
 *   skipWaiting(): Promise<void>,
 *   oninstall: (event: LongEvent) => void,
 *   onactivate: (event: LongEvent) => void,
 *   onfetch: (event: { request: Request, respondWith(response: Promise<Response>): void }) => void,
 * }} Scope
 */

/** @param {string} build The build's folder. @param {string[]} files In that folder. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- crates/bundle appends the call.
function keepOffline(build, files) {
  const worker = /** @type {Scope} */ (/** @type {unknown} */ (self));
  const site = worker.registration.scope;
  // Several copies of the course may share an origin, and so its caches.
  const prefix = `fewerbits ${site} `;
  const cacheName = prefix + build;

  async function keepBuild() {
    const page = await fetch(site, { cache: "no-cache" });
    const text = await page.text();
    if (!page.ok || !text.includes(build)) throw new Error("The host is between two builds.");
    const cache = await caches.open(cacheName);
    try {
      // They are kept unpacked, so that a returning visit has less to do.
      const bytesOf = unpacking((name) => fetch(`${build}/${name}`));
      await Promise.all(files.map(async (name) => cache.put(`${build}/${name}`, new Response(await bytesOf(name)))));
      const headers = { "Content-Type": "text/html; charset=utf-8", "Cache-Control": page.headers.get("Cache-Control") ?? "" };
      await cache.put(site, new Response(text, { headers }));
    } catch (error) {
      await caches.delete(cacheName);
      throw error;
    }
    await worker.skipWaiting();
  }

  /** The build before this one stays, for tabs that still run it. */
  async function dropOldBuilds() {
    const others = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
    await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
    await worker.clients.claim();
  }

  /**
   * A host that says `no-store`, as `cargo xtask serve` does, may have another site at this address by now.
   * @param {Request} request @param {Response} [kept]
   */
  function answer(request, kept) {
    if (!kept) return fetch(request);
    const asksFirst = request.mode === "navigate" && kept.headers.get("Cache-Control")?.includes("no-store");
    return asksFirst ? fetch(request).catch(() => kept) : kept;
  }

  worker.oninstall = (event) => event.waitUntil(keepBuild());
  worker.onactivate = (event) => event.waitUntil(dropOldBuilds());
  worker.onfetch = (event) => {
    const address = event.request.url.replace(/[?#].*/, "");
    const isPage = address === site || address === `${site}index.html`;
    if (isPage || address.startsWith(`${site}build-`)) {
      const kept = isPage ? caches.match(site, { cacheName }) : caches.match(address, { ignoreVary: true });
      event.respondWith(kept.then((response) => answer(event.request, response)));
    }
  };
}
