/** A web service on loopback. It needs no particular test runner. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** A body that is not text is sent as JSON. */
export type WebReply =
  [status: number, body: unknown, headers?: Record<string, string>] | 'silence';

export async function serve(answer: (url: URL, body: string) => WebReply) {
  const requests: string[] = [];
  const scripted: WebReply[] = [];
  const server = createServer((request, response) => {
    void text(request).then((sent) => {
      requests.push(`${request.url} ${sent}`.trim());
      const reply = scripted.shift() ?? answer(new URL(request.url!, 'http://127.0.0.1'), sent);
      if (reply === 'silence') return;
      const [status, body, headers] = reply;
      response
        .writeHead(status, headers)
        .end(typeof body === 'string' ? body : JSON.stringify(body));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/api`,
    requests,
    /** Takes the place of the next usual answer. */
    replyNext: (reply: WebReply) => void scripted.push(reply),
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
