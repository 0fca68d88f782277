import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["runtimes/*.test.ts"],
    // Packing builds dist/ anew, which the shop reads.
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    server: { deps: { external: [/\/dist\//] } },
  },
});
