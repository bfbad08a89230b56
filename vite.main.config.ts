/** Bundles everything that runs outside the page into dist/electron. */
import { defineConfig, type EnvironmentOptions } from 'vite';

/**
 * These load native code or files of their own. Everything else is bundled, because Node takes
 * several times longer to start from hundreds of small modules.
 */
const EXTERNAL = ['electron', 'serialport', 'pdfmake', 'nodemailer'];

function nodeBundle(input: Record<string, string>, format: 'es' | 'cjs'): EnvironmentOptions {
  const extension = format === 'es' ? 'js' : 'cjs';
  return {
    consumer: 'server',
    resolve: { external: EXTERNAL, noExternal: true },
    build: {
      target: 'node20',
      outDir: 'dist/electron',
      emptyOutDir: format === 'es',
      rolldownOptions: {
        input,
        // Chunks lie beside the entries, so any of them finds dist/renderer by the same path.
        output: {
          format,
          entryFileNames: `[name].${extension}`,
          chunkFileNames: `[name]-[hash].${extension}`,
        },
      },
    },
  };
}

export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  environments: {
    main: nodeBundle({ cli: 'electron/cli/main.ts', main: 'electron/main.ts' }, 'es'),
    // A sandboxed preload script can be neither a module nor more than one file.
    preload: nodeBundle({ preload: 'electron/preload.ts' }, 'cjs'),
  },
  builder: {
    async buildApp(builder) {
      for (const environment of Object.values(builder.environments)) {
        if (environment.config.consumer === 'server') await builder.build(environment);
      }
    },
  },
});
