// A static host on loopback, whose files a test can change.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";

const TYPES: Record<string, string> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm", ".svg": "image/svg+xml" };

export function builtSite() {
  const names = (readdirSync("dist", { recursive: true }) as string[]).filter((name) => statSync(`dist/${name}`).isFile());
  return new Map(names.map((name) => [name, readFileSync(`dist/${name}`)]));
}

export async function host(files: Map<string, Buffer>, headers: Record<string, string> = {}) {
  const asked: string[] = [];
  const server = createServer((request, response) => {
    const name = request.url!.slice(1) || "index.html";
    asked.push(name);
    response.writeHead(files.has(name) ? 200 : 404, { "content-type": TYPES[extname(name)] ?? "text/plain", "cache-control": "no-store", ...headers });
    response.end(files.get(name));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  // A test that fails before it closes this must not keep the run alive.
  server.unref();
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    asked,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
