/** A mail server on loopback, which can be told to misbehave. */
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';

export const SMTP_LOGIN = { user: 'biuro', password: 'sample-password' };

/** After the whole message has arrived: a reply with this code, or no reply at all. */
type Fault = number | 'silence' | 'hang-up';

const reply = (responseCode: number, message: string) =>
  Object.assign(new Error(message), { responseCode });

/** It has no mailbox whose name starts with `nobody`. */
export async function startSmtp({
  port = 0,
  ...options
}: SMTPServerOptions & { port?: number } = {}) {
  const received: { to: string[]; content: string }[] = [];
  const logins: string[] = [];
  const faults: Fault[] = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    onAuth({ username = '', password }, _session, done) {
      logins.push(username);
      const isRight = username === SMTP_LOGIN.user && password === SMTP_LOGIN.password;
      done(isRight ? null : reply(535, 'Authentication failed'), { user: username });
    },
    onRcptTo: ({ address }, _session, done) =>
      done(address.startsWith('nobody') ? reply(550, 'No such user') : null),
    onData(stream, { envelope }, done) {
      text(stream).then((content) => {
        const fault = faults.shift();
        if (typeof fault === 'number') return done(reply(fault, 'Not accepted'));
        received.push({ to: envelope.rcptTo.map(({ address }) => address), content });
        if (fault === 'hang-up') for (const connection of server.connections) connection.close();
        else if (fault !== 'silence') done();
      }, done);
    },
    ...options,
  });
  // A client that drops its connection is part of the tests.
  server.on('error', () => undefined);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    port: (server.server.address() as AddressInfo).port,
    received,
    logins,
    failNext: (fault: Fault) => void faults.push(fault),
    close: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}

export function attachedPdf(content: string) {
  const [, encoded = ''] = /application\/pdf[^]*?\r\n\r\n([^]*?)\r\n--/.exec(content) ?? [];
  return Buffer.from(encoded, 'base64');
}
