import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

// `vite build` makes the page; `vite build --ssr` makes the command and the library.
export default defineConfig(({ isSsrBuild }) =>
  isSsrBuild
    ? {
        publicDir: false,
        build: {
          outDir: 'dist/node',
          target: 'node20',
          rolldownOptions: {
            input: {
              motley: 'src/cli/motley.ts',
              'search-thread': 'src/cli/search-thread.ts',
              library: 'src/library.ts',
            },
            // One flat folder, so that any chunk finds its neighbours by a relative URL.
            output: { chunkFileNames: '[name]-[hash].js' },
          },
        },
      }
    : {
        base: './',
        plugins: [react()],
        worker: { format: 'es' },
        build: { outDir: 'dist/app' },
        test: { include: ['test/**/*.test.ts'], testTimeout: 60_000 },
      },
);
