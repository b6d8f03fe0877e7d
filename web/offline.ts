// The service worker. Each version's code has a folder of its own, so whatever is cached, a page never gets another's.

/** scripts/package puts these two above this script. */
declare const CODE_FOLDER: string;
declare const FILES: string[];

const worker = self as unknown as ServiceWorkerGlobalScope;
/** Other apps on the same host share its caches. */
const PREFIX = `throughline ${worker.registration.scope} `;
const CACHE = PREFIX + CODE_FOLDER;
/** A tab that was open before an update may still start a worker of its own version. */
const OLD_VERSIONS_KEPT = 2;
const PATIENCE_MS = 4000;

async function install(): Promise<void> {
  const page = await fetch("./", { cache: "no-cache" });
  if (!(await page.clone().text()).includes(CODE_FOLDER)) throw new Error("the host is part of the way through an update");
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES);
  await cache.put("./", page);
  await worker.skipWaiting();
}

async function activate(): Promise<void> {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.slice(0, -OLD_VERSIONS_KEPT).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** The host's page if it answers in time, so that a reload brings an update. */
async function page(request: Request): Promise<Response> {
  const cached = await caches.match("./", { cacheName: CACHE });
  const fresh = fetch(request.url, { cache: "no-cache", redirect: "manual" });
  if (!cached) return fresh;
  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, cached));
  return Promise.race([fresh.then((response) => (response.status >= 400 ? cached : response), () => cached), late]);
}

/** A sample is kept from its first use. */
async function sample(event: FetchEvent): Promise<Response> {
  try {
    const response = await fetch(event.request);
    const copy = response.clone();
    if (response.ok) event.waitUntil(caches.open(CACHE).then((cache) => cache.put(event.request, copy)));
    return response;
  } catch {
    return (await caches.match(event.request, { cacheName: CACHE })) ?? (await caches.match(event.request)) ?? Response.error();
  }
}

async function file(request: Request): Promise<Response> {
  return (await caches.match(request, { cacheName: CACHE })) ?? (await caches.match(request)) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(worker.registration.scope)) return;
  const path = request.url.slice(worker.registration.scope.length).replace(/[?#].*/, "");
  if (request.mode === "navigate") {
    if (path === "" || path === "index.html") event.respondWith(page(request));
  } else {
    event.respondWith(path.startsWith("samples/") ? sample(event) : file(request));
  }
});
