/** One conversation with a mail server, and what can be known of its result. */
import { Readable } from 'node:stream';
import type { NodemailerError } from 'nodemailer';
import SMTPConnection from 'nodemailer/lib/smtp-connection';
import type { Problem } from '#shared/core/result';
import { cleanText } from '#shared/core/text';
import type { Login } from './accounts';
import { mailProblem } from './problems';

/** A server may scan a message for a long while before it answers. */
const PATIENCE = 8;

export interface Letter {
  readonly recipients: readonly string[];
  readonly content: Buffer;
  /** Runs when the server is ready for the content. If it throws, none is sent. */
  readonly beforeContent: () => Promise<void>;
}

export interface Delivery {
  readonly state: 'sent' | 'waiting' | 'refused' | 'unknown';
  readonly accepted: readonly string[];
  readonly problem: Problem | null;
}

/** A failure before the content left, or one that the server spelt out. */
function explain(error: NodemailerError): Omit<Delivery, 'accepted'> {
  const { code, responseCode = 0, rejected, recipient, originalCode = '' } = error;
  const reply = cleanText(error.response ?? '').slice(0, 300);
  const refused = (problem: Problem): Omit<Delivery, 'accepted'> => ({ state: 'refused', problem });
  const isTemporary = responseCode >= 400 && responseCode < 500;
  // A server's reply to a login may repeat what it was sent, so only its code is kept.
  if (isTemporary)
    return {
      state: 'waiting',
      problem: mailProblem('server-busy', code === 'EAUTH' ? String(responseCode) : reply),
    };
  if (code === 'EAUTH') return refused(mailProblem('login-refused'));
  if (code === 'ETLS' || /CERT|SSL|TLS|SIGNATURE/.test(originalCode))
    return refused(mailProblem('not-encrypted'));
  const addresses = recipient ?? rejected?.join(', ');
  if (addresses) return refused(mailProblem('recipients-refused', addresses, reply));
  if (responseCode >= 500) return refused(mailProblem('message-refused', reply));
  return { state: 'waiting', problem: mailProblem('server-unreachable') };
}

/** With no letter it only logs in, and `sent` then means that the login worked. */
export function converse(
  login: Login,
  letter: Letter | null,
  timeout: number,
  stop: AbortSignal,
): Promise<Delivery> {
  const { host, port, security, user, password, senderAddress } = login;
  const connection = new SMTPConnection({
    host,
    port: Number(port),
    secure: security === 'tls',
    requireTLS: security === 'starttls',
    ignoreTLS: security === 'none',
    dnsTimeout: timeout,
    connectionTimeout: timeout,
    greetingTimeout: timeout,
    socketTimeout: timeout * PATIENCE,
    maxResponseSize: 100_000,
  });
  let hasLeft = false;

  return new Promise((resolve) => {
    function finish(delivery: Delivery): void {
      resolve(delivery);
      stop.removeEventListener('abort', onStop);
      connection.close();
    }
    function fail(error: NodemailerError): void {
      const isAnswer = error.code === 'EMESSAGE' && (error.responseCode ?? 0) >= 400;
      if (hasLeft && !isAnswer)
        finish({ state: 'unknown', accepted: [], problem: mailProblem('outcome-unknown') });
      else finish({ ...explain(error), accepted: [] });
    }
    /** Content that has left gets a little time to be confirmed. */
    function onStop(): void {
      setTimeout(() => fail(new Error('Stopped')), hasLeft ? timeout : 0).unref();
    }
    async function* contentOf({ beforeContent, content }: Letter): AsyncGenerator<Buffer> {
      await beforeContent();
      hasLeft = true;
      yield content;
    }
    function send(): void {
      if (!letter) return finish({ state: 'sent', accepted: [], problem: null });
      const envelope = { from: senderAddress, to: [...letter.recipients] };
      connection.send(envelope, Readable.from(contentOf(letter)), (error, info) => {
        if (error) return fail(error);
        const accepted = letter.recipients.filter((address) => !info.rejected.includes(address));
        const [rejection] = info.rejectedErrors ?? [];
        finish(
          rejection
            ? { ...explain(rejection), accepted }
            : { state: 'sent', accepted, problem: null },
        );
      });
    }

    if (stop.aborted) return fail(new Error('Stopped'));
    stop.addEventListener('abort', onStop);
    connection.on('error', fail);
    // After an error, whose report comes first, this changes nothing.
    connection.once('end', () => setImmediate(() => fail(new Error('Closed'))));
    connection.connect((error) => {
      if (error) fail(error);
      else if (user === '') send();
      else
        connection.login({ user, pass: password }, (refusal) => (refusal ? fail(refusal) : send()));
    });
  });
}
