// A link as long as Share makes any, for each browser to open.

import { gzipSync } from "node:zlib";

export const LONGEST_LINK_ANSWER = "Time 1: hub connects your three.";

export function longestLink() {
  const rows = 124_900;
  const header = {
    format: "throughline-project",
    version: 1,
    about: { title: "Star", unit: null, credit: null, settings: null },
    clock: { kind: "number", per_second: 1, utc_offset: 0, is_real: false },
    drawn: null,
    vertices: 4,
    rows,
  };
  const vertices = ["a", "b", "c", "hub"].map((name) => JSON.stringify([name, null, null]));
  const lines = [JSON.stringify(header), ...vertices, ...Array.from({ length: rows }, (_, row) => `${row % 3} 3 1`), ""];
  // It is left uncompressed, so that it keeps its length.
  const contacts = gzipSync(lines.join("\n"), { level: 0 }).toString("base64url");
  if (Math.abs(contacts.length - 1_000_000) > 1000) throw new Error(`the link has ${contacts.length} characters`);
  return `#/community?q=a&q=b&q=c&window=1&contacts=${contacts}&v=1`;
}
