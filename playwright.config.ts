import { defineConfig } from "@playwright/test";

const port = Number(process.env.THROUGHLINE_TEST_PORT ?? 8471);
// Serving the whole checkout puts the app under a sub-path, as many hosts do.
const baseURL = `http://127.0.0.1:${port}/dist/`;

export default defineConfig({
  projects: [
    { name: "tests", testDir: "tests/browser" },
    { name: "benchmark", testDir: "benches" },
  ],
  forbidOnly: true,
  workers: 1,
  reporter: "list",
  // These only end a hang. No test measures speed.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  use: {
    baseURL,
    // It would answer the requests that tests intercept. The tests of offline use allow it.
    serviceWorkers: "block",
    viewport: { width: 1440, height: 900 },
    launchOptions: {
      executablePath: process.env.CHROMIUM,
      args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
    },
  },
  webServer: { command: `http-server . -a 127.0.0.1 -p ${port} --silent`, url: baseURL },
});
