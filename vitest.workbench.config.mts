import { defineConfig } from 'vitest/config';

// `--mode screenshots` runs the scripts that regenerate docs/images instead of the tests.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'screenshots' ? 'test/screenshots/*.shots.ts' : 'test/workbench/**/*.test.ts'],
    globalSetup: 'test/workbench/harness/global-setup.ts',
    fileParallelism: false,
    reporters: 'verbose',
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: Number(process.env.SIGHTLINE_PATIENCE_MS ?? 60_000) } },
  },
}));
