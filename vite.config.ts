import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: 'renderer',
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    target: 'es2023',
    // The content security policy allows fonts from our own origin only, not as data URLs.
    assetsInlineLimit: 0,
    // The PDF fonts are large, and load only when something is printed.
    chunkSizeWarningLimit: 2500,
    reportCompressedSize: false,
  },
});
