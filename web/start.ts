// Checks that the browser can run the app, starts it, and then makes it work offline.
// It is a classic script in old syntax, so that a browser which cannot run the rest still says why.

(() => {
  const script = document.currentScript as HTMLScriptElement;
  const folder = script.src.replace(/[^/]*$/, "");
  const say = (text: string): void => {
    const status = document.querySelector("#starting p");
    if (status) status.textContent = text;
  };

  /** A module whose one function returns a vector of zeros. */
  const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 17, 11];
  const needs: [string, () => boolean][] = [
    ["WebAssembly", () => typeof WebAssembly === "object"],
    ["WebAssembly SIMD", () => WebAssembly.validate(new Uint8Array(SIMD_PROBE))],
    ["web workers", () => typeof Worker === "function"],
    ["dialogs", () => typeof HTMLDialogElement === "function"],
    ["ResizeObserver", () => typeof ResizeObserver === "function"],
  ];
  const lacking = needs.find(([, isThere]) => !isThere());
  if (lacking) {
    return say(`This browser lacks ${lacking[0]}, which Throughline needs. Use Chrome, Edge, Firefox or Safari from 2024 or later.`);
  }
  if (location.protocol === "file:") {
    return say("Throughline cannot run as a file. Put its folder on any web server, and open it from there.");
  }

  // The workers are started from the same folder, so they are always of this version.
  document.documentElement.dataset.code = folder;
  import(`${folder}app.js`)
    .then((app: { default(options: { module_or_path: string }): Promise<unknown> }) => app.default({ module_or_path: `${folder}app.wasm` }))
    .then(
      () => {
        // A figure in another site's frame is no visit. Without offline use, everything else still works.
        if (window.parent === window && "serviceWorker" in navigator) navigator.serviceWorker.register("offline.js").catch(() => undefined);
      },
      (error: unknown) => say(`Throughline could not start (${String(error)}). Check your connection, and reload.`),
    );
})();
