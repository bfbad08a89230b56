import { fileURLToPath } from 'node:url';
import electron from 'electron';
import { startDesktop } from './desktop/desktop';
import { RENDERER_FOLDER } from './services/page-policy';

// Not awaited: Electron becomes ready only after this module has finished.
void startDesktop(electron, {
  commandLine: process.argv,
  platform: process.platform,
  rendererFolder: RENDERER_FOLDER,
  preloadFile: fileURLToPath(new URL('preload.cjs', import.meta.url)),
});
