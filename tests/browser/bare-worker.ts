// Drives the built worker with no page in the way, for exact answers and for timing.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";

export interface Question {
  query: string[];
  alpha: number;
  window: number;
  /** A multiple of the default. */
  budget: number;
  question?: { Connectors: number } | { Circle: number } | "NaturalCircle" | "Community";
}

export interface WindowResult {
  members: { name: string }[];
  inefficiency: number;
  lower_bound: number;
  optimal: boolean;
}

interface WorkerResponse {
  Opened?: { Err?: { message: string } };
  Progress?: { windows: number; results: WindowResult[]; refusal?: string };
}

interface Scope {
  worker: Worker;
  until(isLast: (reply: WorkerResponse | string) => boolean): Promise<void>;
}

const WORK_IN_A_BUDGET = 1e9;

/** Starts a worker beside the page's own, with this file open and its empty snapshots skipped. */
export async function bareWorker(page: Page, file: string, width: string) {
  const spawned = page.waitForEvent("worker");
  const scope = await page.evaluateHandle(async ([base64, width]): Promise<Scope> => {
    const worker = new Worker(`${document.documentElement.dataset.code}worker_loader.js`);
    const until: Scope["until"] = (isLast) =>
      new Promise((resolve, reject) => {
        worker.onerror = (event) => reject(new Error(event.message));
        worker.onmessage = ({ data }: MessageEvent<WorkerResponse>) => {
          const refusal = data.Opened?.Err?.message ?? data.Progress?.refusal;
          if (refusal) reject(new Error(refusal));
          else if (isLast(data)) resolve();
        };
      });
    await until((reply) => reply === "Ready");
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    worker.postMessage([{ Open: [[{}], { width, skip_empty: true }] }, new File([bytes], "data")]);
    await until((reply) => typeof reply !== "string" && "Opened" in reply);
    return { worker, until };
  }, [readFileSync(file).toString("base64"), width] as const);

  // The worker acknowledges a request as soon as it arrives, so its own time runs from there to its last reply.
  const clock = await (await spawned).evaluateHandle(() => {
    const clock = { began: 0, ended: 0 };
    const post = self.postMessage.bind(self);
    self.postMessage = (reply: unknown) => {
      clock[reply === "Acknowledged" ? "began" : "ended"] = performance.now();
      post(reply);
    };
    return clock;
  });

  /** Every window's answer; and in milliseconds, the worker's own time and the wait from asking to having them all. */
  return async ({ query, alpha, window, budget, question = "Community" }: Question) => {
    const answered = await scope.evaluate(async ({ worker, until }, request) => {
      const results: WindowResult[] = [];
      const start = performance.now();
      worker.postMessage([{ Track: [1, request] }]);
      await until((reply) => typeof reply !== "string" && !!reply.Progress && results.push(...reply.Progress.results) === reply.Progress.windows);
      return { results, roundTrip: performance.now() - start };
    }, { vertices: query, settings: { window, alpha, question, solver: { Best: { work: Math.ceil(budget * WORK_IN_A_BUDGET) } } } });
    return { ...answered, own: await clock.evaluate(({ began, ended }) => ended - began) };
  };
}
