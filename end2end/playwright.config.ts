import { defineConfig } from "@playwright/test";
import { chromiumPath } from "./support/chromium";

export default defineConfig({
  testDir: "tests",
  fullyParallel: true,
  forbidOnly: true,
  // The production tests mostly wait, so they run beside the others, which keep two cores busy.
  workers: 4,
  projects: [
    { name: "production", testMatch: "production/*.spec.ts", workers: 2 },
    { name: "pages", testIgnore: "production/*", workers: 3 },
  ],
  retries: 0,
  reporter: "list",
  // Generous, because a debug build's wasm is slow to compile on a busy machine.
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    actionTimeout: 15_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: chromiumPath(),
      args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
    },
  },
});
