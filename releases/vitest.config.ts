import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["releases/*.test.ts"],
    globalSetup: "releases/setup.ts",
    testTimeout: 600_000,
    server: { deps: { external: [/\/dist\//] } },
  },
});
