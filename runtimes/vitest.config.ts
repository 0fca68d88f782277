import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["runtimes/*.test.ts"],
    globalSetup: "runtimes/project.ts",
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    server: { deps: { external: [/\/dist\//] } },
  },
});
