import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

const portal = `http://127.0.0.1:${process.env.ARCWISE_PORT ?? 8080}`;

export default defineConfig({
  plugins: [react()],
  build: {
    outDir: '../target/classes/META-INF/resources',
    emptyOutDir: true,
    // Inlined fonts and pictures would need a wider content security policy.
    assetsInlineLimit: 0,
    // Plotly is one chunk of 1.5 MB, loaded with the first chart.
    chunkSizeWarningLimit: 1600,
    reportCompressedSize: false,
  },
  // The Host header is kept, so that the portal sees the page's requests as its own origin's.
  server: { proxy: { '^/(api|q)/': { target: portal, changeOrigin: false } } },
  test: { include: ['src/**/*.test.ts'] },
});
