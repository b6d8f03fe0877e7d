import { defineConfig } from "@playwright/test";

const port = Number(process.env.THROUGHLINE_TEST_PORT ?? 8471);
// Serving the whole checkout puts the app under a sub-path, as many hosts do.
const builtSite = `http://127.0.0.1:${port}/dist/`;
const servedElsewhere = process.env.THROUGHLINE_TEST_URL;

export default defineConfig({
  projects: [
    { name: "tests", testDir: "tests/browser", testIgnore: "webkit.spec.ts" },
    // It needs a display, and a driver that only Linux has.
    { name: "webkit", testDir: "tests/browser", testMatch: "webkit.spec.ts" },
    { name: "benchmark", testDir: "benches" },
  ],
  forbidOnly: true,
  workers: 1,
  reporter: "list",
  // These only end a hang. No test measures speed.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  use: {
    baseURL: servedElsewhere ?? builtSite,
    // It would answer the requests that tests intercept. The tests of offline use allow it.
    serviceWorkers: "block",
    viewport: { width: 1440, height: 900 },
    launchOptions: {
      executablePath: process.env.CHROMIUM,
      args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
    },
  },
  webServer: servedElsewhere ? undefined : { command: `http-server . -a 127.0.0.1 -p ${port} --silent`, url: builtSite },
});
