import { writeFileSync } from "node:fs";
import { commandLine, expect, test } from "./app";
import { bareWorker } from "./bare-worker";

/** A sparse network with hubs, in which a large query is hard to prove. */
function hubs(snapshots: number): string {
  let seed = 11;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const vertex = () => `v${Math.floor(400 * random() ** 2.5)}`;
  const row = () => `${vertex()},${vertex()},${Math.floor(snapshots * random())}`;
  return ["source,target,time", ...Array.from({ length: 500 * snapshots }, row)].join("\n");
}

const QUERY = Array.from({ length: 20 }, (_, index) => `v${30 + 7 * index}`);

test("the opening answer is proved", async ({ app, page }) => {
  await app.settled();
  await expect(page.getByText("✓ proved optimal")).toBeVisible();
  await expect(app.button("Search longer")).toBeHidden();
});

test("an unproved answer gives its gap, and a longer search proves it", async ({ app, page }, info) => {
  const file = info.outputPath("hubs.csv");
  writeFileSync(file, hubs(3));
  const [quick] = commandLine("solve", file, "--budget=0", ...QUERY.map((name) => `-q${name}`));
  const gap = Math.ceil(100 * (quick.inefficiency - quick.lower_bound!)) / 100;
  expect(gap).toBeGreaterThan(0);

  await app.upload(file);
  await page.getByLabel("Solver").selectOption("Quick, without proof");
  await app.ask(...QUERY);
  await expect(page.getByText(`best found, within ${gap.toFixed(2)} of the optimum`)).toBeVisible();
  await expect(app.card("Evolution")).toContainText("Not proved optimal: 1 window.");
  await app.button("Search longer").click();
  await expect(page.getByText("✓ proved optimal")).toBeVisible();
  await expect(page.getByLabel("Solver")).toHaveValue("Best, with proof");
});

test("the page says when best beats the paper's solver, whichever is chosen", async ({ app, page }) => {
  await app.uploadText("hub.csv", "a,p,1\np,b,1\na,q,1\nq,c,1\nb,r,1\nr,c,1\na,z,1\nb,z,1\nc,z,1");
  await app.ask("a", "b", "c");
  await expect(page.getByText("This beats the paper's heuristic, which gets 3.00 with no connector.")).toBeVisible();
  await page.getByLabel("Solver").selectOption("The paper's, depth 1");
  await expect(page.getByText("heuristic, not proved")).toBeVisible();
  await expect(page.getByText("The best solver beats this: it gets 1.50 with z.")).toBeVisible();
  await app.button("Use it").click();
  await expect(app.headline).toHaveText("Time 1: z connects your three.");
});

// A budget that runs out in mid-proof shows any difference in rounding or in the work counted.
test("WebAssembly and the native build agree to the last bit", async ({ app }, info) => {
  const file = info.outputPath("hubs.csv");
  // The tail makes α = 0.999 too dear for 32-bit lanes in the last window, so that both widths are compared.
  const tail = Array.from({ length: 5000 }, (_, index) => `a${index},b${index},5`);
  writeFileSync(file, [hubs(6), ...tail].join("\n"));
  const track = await bareWorker(app.page, file, "1");
  const proofs = new Set<boolean>();
  for (const alpha of [0, 0.001, 0.37, 0.999, 1]) {
    for (const budget of [0, 0.0001, 0.002, 0.02]) {
      const flags = [`--alpha=${alpha}`, `--budget=${budget}`, "--window=3", "--threads=3", ...QUERY.map((name) => `-q${name}`)];
      const native = commandLine("track", file, ...flags);
      const { results } = await track({ query: QUERY, alpha, window: 3, budget });
      expect(results.map((result) => [result.members.map(({ name }) => name).sort(), result.inefficiency, result.lower_bound, result.optimal]))
        .toEqual(native.map((answer) => [answer.members, answer.inefficiency, answer.lower_bound, answer.optimal]));
      if (budget > 0) native.forEach((answer) => proofs.add(answer.optimal));
    }
  }
  expect(proofs).toEqual(new Set([true, false]));

  const query = QUERY.slice(0, 4);
  for (const [flag, question] of [["--connectors=4", { Connectors: 4 }], ["--circle=30", { Circle: 30 }], ["--circle=auto", "NaturalCircle"]] as const) {
    const native = commandLine("track", file, flag, "--window=3", "--budget=0.01", ...query.map((name) => `-q${name}`));
    const { results } = await track({ query, alpha: 0.5, window: 3, budget: 0.01, question });
    expect(results.map((result) => [result.members.map(({ name }) => name).sort(), result.inefficiency, result.lower_bound ?? null, result.optimal]))
      .toEqual(native.map((answer) => [answer.members, answer.inefficiency, answer.lower_bound, answer.optimal]));
  }
});
