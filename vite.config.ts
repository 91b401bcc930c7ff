import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { embedScript, onDemandChunks, packManifest, runnerSource } from './tools/vite-plugins.ts';

export default defineConfig({
  plugins: [sveltekit(), runnerSource(), embedScript(), packManifest()],
  worker: { format: 'es', plugins: () => [packManifest(), onDemandChunks()] },
  server: { fs: { allow: ['examples'] } },
  build: {
    target: 'es2023',
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
});
