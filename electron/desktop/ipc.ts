/** The main process's end of the bridge. Every message's sender and arguments are checked. */
import type { BrowserWindow, IpcMain, IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import { LANGUAGES, type Language } from '#shared/core/phrase';
import { attempt, refuse, type Result } from '#shared/core/result';
import { callProblem, type CheckedHostCall } from '../services/host-calls';
import { CHANNELS } from './channels';
import { APP_ORIGIN } from './origin';

export interface BridgeHandlers {
  readonly call: CheckedHostCall;
  readonly saveFile: (name: string, content: Uint8Array) => Promise<boolean>;
  readonly chooseFolder: () => Promise<string | null>;
  readonly printPdf: (name: string, content: Uint8Array) => Promise<null>;
  readonly setLanguage: (language: Language) => Promise<void>;
}

const name = z.string().max(1024);
const fileName = name.regex(/[^./\\]\.[a-z0-9]{1,8}$/i);
const bytes = z.instanceof(Uint8Array);
const pdf = bytes.refine((content) => String.fromCharCode(...content.subarray(0, 5)) === '%PDF-');

function isFromApp({ sender, senderFrame }: IpcMainInvokeEvent, window: BrowserWindow): boolean {
  if (window.isDestroyed() || sender !== window.webContents) return false;
  return senderFrame?.parent === null && senderFrame.origin === APP_ORIGIN;
}

export function answerBridge(ipc: IpcMain, window: BrowserWindow, handlers: BridgeHandlers): void {
  function answer<Parameters extends unknown[]>(
    channel: string,
    schema: z.ZodType<Parameters>,
    run: (...parameters: Parameters) => Promise<Result<unknown>>,
  ): void {
    ipc.handle(channel, async (event, ...parameters: unknown[]) => {
      const checked = isFromApp(event, window) ? schema.safeParse(parameters).data : undefined;
      return checked ? run(...checked) : refuse(callProblem('invalid-call', channel));
    });
  }

  answer(CHANNELS.call, z.tuple([z.string(), z.array(z.unknown())]), handlers.call);
  answer(CHANNELS.saveFile, z.tuple([fileName, bytes]), (...file) =>
    attempt(() => handlers.saveFile(...file)),
  );
  answer(CHANNELS.chooseFolder, z.tuple([]), () => attempt(handlers.chooseFolder));
  answer(CHANNELS.printPdf, z.tuple([name, pdf]), (...file) =>
    attempt(() => handlers.printPdf(...file)),
  );
  answer(CHANNELS.setLanguage, z.tuple([z.enum(LANGUAGES)]), (language) =>
    attempt(() => handlers.setLanguage(language)),
  );
}
