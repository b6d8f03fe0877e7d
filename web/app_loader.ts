// Starts the page's own code as a worker. The page sends its compiled module, so that is not fetched or compiled again.

addEventListener(
  "message",
  ({ data }: MessageEvent<WebAssembly.Module>) => {
    import(new URL("app.js", location.href).href)
      .then((app: { default(options: { module_or_path: WebAssembly.Module }): Promise<unknown> }) => app.default({ module_or_path: data }))
      .catch(reportError);
  },
  { once: true },
);
