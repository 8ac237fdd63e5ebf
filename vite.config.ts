import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin } from 'vitest/config';
import { PAGE_POLICY } from './src/cli/security-policy.ts';

/** Static hosts send no headers, so the built page carries its own policy. */
const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset[^>]*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${PAGE_POLICY}" />`,
    ),
};

const offline = VitePWA({
  registerType: 'prompt',
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: 'Motley',
    short_name: 'Motley',
    description: 'Form fair, mixed student teams. Nothing leaves your computer.',
    lang: 'en-GB',
    theme_color: '#4f46d6',
    background_color: '#f5f5f8',
    icons: [
      { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
      { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  },
  workbox: {
    globPatterns: ['**/*'],
    globIgnores: ['manifest.webmanifest'],
    // The first visit works offline too, without a reload.
    clientsClaim: true,
    // Other pages on the same host are not ours to answer.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    inlineWorkboxRuntime: true,
  },
});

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
        plugins: [react(), securityPolicy, offline],
        worker: { format: 'es' },
        // The first load's budget of 200 kB gzipped is about this much unzipped.
        build: { outDir: 'dist/app', chunkSizeWarningLimit: 620 },
        test: { include: ['test/**/*.test.ts'], testTimeout: 60_000 },
      },
);
