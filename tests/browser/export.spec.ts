import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { type Answer, type App, commandLine, expect, test } from "./app";

const PLAY = "public/samples/romeo-and-juliet.csv";
const FIVE = ["Juliet", "Mercutio", "Tybalt", "Friar Laurence", "Paris"].flatMap((name) => ["-q", name]);
const TRACK = ["track", PLAY, ...FIVE, "--window", "6", "--lambda-in", "2", "--lambda-out", "3"];
const HOSTILE = ["=1+1", "<b>&\"'", "$(id) `x`", "\\input{x}%#", "-q", "李", "שרה"];

const text = (path: string) => readFileSync(path, "utf8");
const json = (path: string) => JSON.parse(text(path));
const python = (...args: string[]) => JSON.parse(execFileSync("python3", args, { encoding: "utf8" }));
const csv = (path: string): Record<string, string>[] =>
  python("-c", "import csv, json, sys; print(json.dumps(list(csv.DictReader(open(sys.argv[1], encoding='utf-8-sig')))))", path);
const networkx = (path: string) => python("tests/browser/read_graph.py", path);

/** Runs a copied command in a real shell. */
function shell(command: string, folder: string) {
  const env = { ...process.env, PATH: `${resolve(process.env.CARGO_TARGET_DIR ?? "target", "debug")}:${process.env.PATH}` };
  const output = execFileSync("sh", ["-c", `${command} --format json`], { cwd: folder, env, encoding: "utf8", stdio: "pipe" });
  return output.trim().split("\n").map((line) => JSON.parse(line));
}

/** Exports a figure both ways, and returns the SVG's words. */
async function picture(app: App, name: string) {
  const [svg, png] = [text(await app.exported(`${name} as SVG`)), readFileSync(await app.exported(`${name} as PNG`)).toString("base64")];
  const seen = await app.page.evaluate(async ([svg, png]) => {
    const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
    canvas.drawImage(image, 0, 0);
    const pixels = new Uint32Array(canvas.getImageData(0, 0, image.width, image.height).data.buffer);
    return {
      tags: [...new Set([...root.querySelectorAll("*")].map((element) => element.localName))],
      words: [...root.querySelectorAll("text")].map((text) => text.textContent).join(" "),
      scale: image.width / Number(root.getAttribute("width")),
      white: pixels.filter((pixel) => pixel === 0xffffffff).length / pixels.length,
    };
  }, [svg, png]);
  expect(["svg", "title", "g", "defs", "marker", "path", "rect", "circle", "line", "text"]).toEqual(expect.arrayContaining(seen.tags));
  expect(svg).not.toMatch(/var\(|class=|style=/);
  expect(seen.scale).toBeCloseTo(3, 1);
  expect(seen.white).toBeGreaterThan(0.3);
  expect(seen.white).toBeLessThan(0.995);
  return seen.words;
}

test("the community's tables are the command line's answers, in both formats", async ({ app }) => {
  const tables: Record<string, Record<string, never>[]> = {};
  for (const name of ["Members of every window", "Changes", "Distances in this window", "Paths in this window"]) {
    tables[name] = json(await app.exported(`${name} as JSON`));
    const cell = (value: unknown) => (typeof value === "string" ? value : value === null ? "" : JSON.stringify(value));
    const asCells = tables[name].map((row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [key, cell(value)])));
    const read = csv(await app.exported(`${name} as CSV`)).map((row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [key, value.replace(/^(\d+)\.0$/, "$1")])));
    expect(read).toEqual(asCells);
  }
  const answers = commandLine<Answer & { first: number }>(...TRACK);
  const members = (first: number) => tables["Members of every window"].filter((row) => row.first === first).map((row) => row.vertex).sort();
  expect(answers.map(({ first }) => members(first))).toEqual(answers.map(({ members }) => members));
  expect(tables.Changes).toContainEqual(expect.objectContaining({ vertex: "Romeo", change: "adopted", first_time: "5" }));

  const closeness = tables["Distances in this window"].map(({ distance }) => (distance === null ? 0 : 0.5 / distance));
  expect(closeness.reduce((sum, near) => sum + (1 - near) / 2, 0)).toBeCloseTo(answers[3].inefficiency, 6);
  expect(tables["Paths in this window"].map(({ steps }) => (steps as []).length || null)).toEqual(tables["Distances in this window"].map(({ hops }) => hops));
});

test("NetworkX reads both graph files, and the importer reads the GEXF", async ({ app }) => {
  const [answers, path] = [commandLine<Answer & { edges: number }>(...TRACK), await app.exported("The community through time as GEXF")];
  const [gexf, graphml] = [networkx(path), networkx(await app.exported("The community in this window as GraphML"))];
  expect(Object.keys(gexf.nodes).sort()).toEqual([...new Set(answers.flatMap(({ members }) => members))].sort());
  expect(gexf.nodes.Romeo.role.map(([role]: string[]) => role).slice(0, 2)).toEqual(["connector", "adopted"]);
  const spells = gexf.edges.flatMap(([, , { spells }]: [string, string, { spells: unknown[] }]) => spells);
  expect(commandLine("info", path, "--snapshot", "1")).toMatchObject([{ edges: spells.length, pairs: gexf.edges.length, rejected: 0 }]);

  expect(Object.keys(graphml.nodes).sort()).toEqual(answers[3].members);
  expect(graphml.nodes.Paris.role).toBe("outlier");
  expect(graphml.edges.reduce((sum: number, [, , edge]: [string, string, { contacts: number }]) => sum + edge.contacts, 0)).toBe(answers[3].edges);
});

test("every picture stands alone on white, with its legend and settings, even from the dark theme", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  for (const [name, legend] of [["Community", "connector"], ["Distances", "Mercutio"], ["Evolution", "adopted"]]) {
    const words = await picture(app, name);
    for (const expected of [legend, "Romeo and Juliet", "α = 0.5", "λ in = 2"]) expect(words).toContain(expected);
  }
  await app.go("Paths");
  for (const name of ["Time-expanded graph", "Cost for every α", "Snapshot by snapshot"]) expect(await picture(app, name)).toContain("From Benvolio to Paris");
  await app.button("Anyone").click();
  await app.settled();
  expect(await picture(app, "Reached by each time")).toContain("Benvolio reaches");
  await app.go("Network");
  expect(await picture(app, "Network")).toMatch(/Romeo.*Scenes 4–9: \d+ of 20 vertices meet/);
  await app.go("Learn");
  expect(await picture(app, "The lesson's figure")).toContain("Fay");
});

test("a figure is fit for a paper: its title is the user's, its legend has what is drawn, and its footer is optional", async ({ app, page }) => {
  const usual = await picture(app, "Community");
  expect(usual).toContain("Scenes 4–9: Romeo connects four of the five query vertices.");
  expect(usual).not.toMatch(/your|budget|adopted/);

  await app.button("Export").click();
  await page.getByLabel("The settings in a footer").uncheck();
  for (const title of ["Verona <1597>", ""]) {
    await page.getByLabel("Title, or leave it empty").fill(title);
    const [download] = await Promise.all([page.waitForEvent("download"), app.button("Community as SVG").click()]);
    const svg = text(await download.path());
    expect(svg).not.toMatch(/Scenes 4|α =/);
    expect([svg.includes("Verona"), svg.includes(">Community</text>")]).toEqual([title !== "", title !== ""]);
  }
});

test("paths export as tables, as TikZ and as a command on the project file", async ({ app }) => {
  await app.sample("Six vertices, three moments");
  await app.go("Paths");
  const six = ["public/samples/six-vertices.csv", "--from", "1"];
  const routes = json(await app.exported("Winning routes and classic paths as JSON"));
  expect(routes.filter(({ kind }: { kind: string }) => kind === "winner")).toMatchObject(commandLine("path", ...six, "--to", "4", "--routes"));
  expect(csv(await app.exported("Winning routes and classic paths as CSV"))).toHaveLength(7);
  expect(json(await app.exported("Distances from the source as JSON"))).toEqual(commandLine("distances", ...six));

  const tikz = text(await app.exported("Time-expanded graph for LaTeX as TikZ"));
  expect([/\\node\[copy\]/g, /\\draw\[contact\]/g, /\{cost 0\.5\}/g, /\{1 moment\}/g, /\\draw\[rival, .*\] \(v/g].map((pattern) => tikz.match(pattern)?.length)).toEqual([18, 10, 3, 1, 3]);
  const project = await app.exported("Save the project file");
  expect(shell(await app.copied("Export", "Command"), dirname(project))).toEqual(commandLine("path", ...six, "--to", "4"));
  expect(shell(`throughline path ${basename(project)}`, dirname(project))).toEqual(commandLine("path", ...six, "--to", "4"));
});

test("hostile and non-Latin names stay text in every export", async ({ app }, info) => {
  const file = info.outputPath("it's $HOME.csv");
  const rows = HOSTILE.map((name) => `"${name.replaceAll('"', '""')}",hub,1`);
  writeFileSync(file, `source,target,time\n${rows.join("\n")}\n`);
  await app.upload(file);
  await app.ask(...HOSTILE);
  await expect(app.headline).toContainText("hub connects your seven");
  const everyone = [...HOSTILE, "hub"].sort();

  expect(shell(await app.copied("Export", "Command"), dirname(file))[0].members.sort()).toEqual(everyone);
  for (const button of ["The community through time as GEXF", "The community in this window as GraphML"]) {
    expect(Object.keys(networkx(await app.exported(button)).nodes).sort()).toEqual(everyone);
  }
  const cells = csv(await app.exported("Members of every window as CSV")).map(({ vertex }) => vertex);
  expect(cells).toEqual(["'=1+1", ...HOSTILE.slice(1, 4), "'-q", "李", "שרה", "hub"]);
  const words = await picture(app, "Community");
  for (const name of HOSTILE) expect(words).toContain(name);
  const tikz = text(await app.exported("Time-expanded graph for LaTeX as TikZ"));
  expect(tikz).toContain("{\\textbackslash{}input\\{x\\}\\%\\#}");
  expect(tikz).not.toMatch(/\\input|[^\\]\$\(/);
});
