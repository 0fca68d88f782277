import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["frameworks/*.test.ts"],
    globalSetup: "frameworks/project.ts",
    testTimeout: 60_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 10_000 } },
  },
});
