import { defineConfig } from "@playwright/test";
import tests from "../playwright.config";

const { projects: _, ...shared } = tests;

export default defineConfig(shared, {
  testDir: ".",
  testMatch: "readme.ts",
  use: { viewport: { width: 1100, height: 720 }, colorScheme: "light" },
});
