import type { Page } from "@playwright/test";

/** Browsers report every task of 50 ms or more. */
export function watchTasks(page: Page) {
  return page.evaluateHandle(() => {
    const tasks: number[] = [];
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({ type: "longtask" });
    return tasks;
  });
}
