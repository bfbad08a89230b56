import type { PrinterSimulator } from '../../electron/services/simulators/simulator';

/** Sends bytes, written one character each, and gives all that has come back since the last call. */
export function talkTo({ cable }: PrinterSimulator): (bytes: string) => Promise<string> {
  let heard = '';
  const connection = cable.connect({
    onBytes: (bytes) => (heard += Buffer.from(bytes).toString('latin1')),
  });
  return async (bytes) => {
    connection.write(Buffer.from(bytes, 'latin1'));
    await new Promise((resolve) => setImmediate(resolve));
    const reply = heard;
    heard = '';
    return reply;
  };
}
