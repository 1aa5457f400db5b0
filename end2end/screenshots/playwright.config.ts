import { defineConfig } from "@playwright/test";
import tests from "../playwright.config";

export default defineConfig(tests, {
  testDir: ".",
  testMatch: "readme.ts",
  use: { viewport: { width: 1100, height: 720 }, colorScheme: "light" },
});
