/**
 * One command at a time. The printer answers in order and names the command, so a reply that comes
 * late is dropped while the next command's is awaited. A question may be asked twice; a command
 * that prints is never sent twice.
 */
import type { Patience } from '../driver';
import { listen, LONGEST_BACKLOG, type Bytes, type Wire } from '../links/wire';
import { linkProblem, LinkTrouble } from '../problems';
import type { LineOnPaper } from '../refusals';
import { failureOf, isAboutDamage, isFailure, requireRunning } from './errors';
import { frame, isTrue, splitReplies, type Fields, type Reply } from './frames';

export interface Order {
  readonly command: string;
  readonly fields?: Fields;
  readonly line?: LineOnPaper;
}

export interface Conversation {
  ask(question: string): Promise<Reply>;
  /** Null if the printer ignores the question. A refusal is returned like any other reply. */
  askOptional(question: string, token?: number): Promise<Reply | null>;
  /** Waits for the printer's queue to empty. Answers with its `sdev`, if it gives one. */
  untilIdle(): Promise<Reply | null>;
  order(order: Order, token?: number | null): Promise<void>;
}

const silence = (): LinkTrouble => new LinkTrouble(linkProblem('printer-silent'));

export function converse(wire: Wire, patience: Patience): Conversation {
  /** The mechanism comes first, because its state is the more useful of the two. */
  const polls = new Set(['!sprn', '!sdev']);
  const inbox: Reply[] = [];
  let unfinished = '';

  function absorb(bytes: Bytes): void {
    const { replies, rest } = splitReplies(unfinished + bytes);
    unfinished = rest.slice(-LONGEST_BACKLOG);
    inbox.push(...replies);
  }

  function next(wait: number, isWanted: (reply: Reply) => boolean): Promise<Reply | undefined> {
    return listen(wire, wait, absorb, () => {
      const index = inbox.findIndex(isWanted);
      const passed = inbox.splice(0, index < 0 ? inbox.length : index + 1);
      return index < 0 ? undefined : passed.at(-1);
    });
  }

  function send(bytes: Bytes): void {
    inbox.length = 0;
    wire.send(bytes);
  }

  async function insist(question: string, overhear?: (reply: Reply) => void): Promise<Reply> {
    let reply: Reply | undefined;
    for (let tries = 0; tries < 2 && (!reply || reply.command === 'ERR'); tries++) {
      wire.send(frame(question));
      reply = await next(patience.reply / 2, (heard) => {
        overhear?.(heard);
        return heard.command === question || (!overhear && heard.command === 'ERR');
      });
    }
    if (!reply) throw silence();
    if (isFailure(reply)) throw failureOf(reply);
    return reply;
  }

  function ask(question: string): Promise<Reply> {
    inbox.length = 0;
    return insist(question);
  }

  async function askOnce(question: string, token?: number): Promise<Reply | null> {
    const names = [question.replace(/^!/, ''), 'ERR'];
    const isAnswer = (reply: Reply): boolean =>
      names.includes(reply.command) || reply.token === token;
    send(frame(question, {}, token));
    let answer = await next(patience.glance, isAnswer);
    if (answer) return answer;
    // Once a later question is answered, this one never will be: it was ignored, not delayed.
    await insist('scomm', (reply) => {
      if (isAnswer(reply)) answer ??= reply;
    });
    return answer ?? null;
  }

  async function askOptional(question: string, token?: number): Promise<Reply | null> {
    const reply = await askOnce(question, token);
    return reply && isAboutDamage(reply) ? askOnce(question, token) : reply;
  }

  async function poll(question: string): Promise<Reply | null> {
    const reply = polls.has(question) ? await askOptional(question) : null;
    if (!reply || isFailure(reply)) {
      polls.delete(question);
      return null;
    }
    requireRunning(reply);
    return reply;
  }

  const isBusy = ({ command, fields }: Reply): boolean =>
    command === 'sdev' && fields.has('qe') && !isTrue(fields.get('qe'));

  async function untilIdle(): Promise<Reply | null> {
    const deadline = performance.now() + patience.printing;
    for (;;) {
      await poll('!sprn');
      const device = await poll('!sdev');
      // Past the deadline the next question simply queues behind whatever is still printing.
      if (!device || !isBusy(device) || performance.now() > deadline) return device;
      await next(patience.glance, () => false);
    }
  }

  async function order({ command, fields, line }: Order, token?: number | null): Promise<void> {
    send(frame(command, fields, token));
    const limit = performance.now() + patience.report;
    let deadline = performance.now() + patience.printing;
    while (performance.now() < Math.min(deadline, limit)) {
      const reply = await next(patience.glance * 2, (heard) => {
        requireRunning(heard);
        if (isBusy(heard)) deadline = performance.now() + patience.printing;
        return heard.command === command || heard.command === 'ERR';
      });
      if (reply && isFailure(reply)) throw failureOf(reply, line);
      if (reply) return;
      for (const question of polls) wire.send(frame(question));
    }
    throw silence();
  }

  return { ask, askOptional, untilIdle, order };
}
