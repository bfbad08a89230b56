/** The hub here is dishonest: each test rewrites its answers on their way to one desk. */
import { expect, test } from 'vitest';
import { writeEntry } from '../../../hub/history';
import { packMessage, stampedText, unpackMessage, type Stamp } from '../../../hub/protocol';
import { signAs, type Signer } from '../../../hub/signing';
import {
  expectAlike,
  namesOn,
  refusalsOf,
  settle,
  threeDesks,
  write,
} from '../../../test/support/memory-firm';
import { createMemoryDesk, createMemoryHub } from '../../../test/support/memory-sync';
import { splitLines } from '../journal/record';
import { packBatch } from './batches';
import { collectKeys } from './keyring';
import { readLink } from './link';
import type { Transport } from './seams';
import { asNewcomer, newSelf, readHistory, readSelf } from './session';

interface Answer {
  output: { stamps?: Stamp[]; entries?: string[]; history?: string };
  blobs: Buffer[];
}

async function firm() {
  const hub = createMemoryHub();
  const desks = await threeDesks(hub.transport);
  const { office, shop, laptop } = desks;
  for (const name of ['first', 'second']) {
    await write(office, name);
    await office.engine.exchange();
  }
  const { firm: id } = (await readLink(office.storage.notes))!;
  const history = await readHistory(office.storage, id);
  const member = (await readSelf(laptop.storage))!;
  const [key] = collectKeys(new Map(), history, member).values();
  const { desk } = office.folder;
  const [, first, second] = splitLines(office.folder.journals.get(desk)!.bytes);
  function lying(rewrite: (answer: Answer) => void) {
    const transport: Transport = async (address, request) => {
      const { head, blobs } = unpackMessage(await hub.transport(address, request))!;
      const answer = { output: (head as Answer).output ?? {}, blobs: [...blobs] };
      rewrite(answer);
      return packMessage({ head, blobs: answer.blobs });
    };
    return refusalsOf(createMemoryDesk({ transport, folder: shop.folder }).engine.exchange());
  }
  return {
    ...desks,
    history,
    member,
    lying,
    lines: { first: first!, second: second! },
    /** As someone who has the company key could. */
    repack: (stamp: Stamp, lines: Buffer) => packBatch(key!, id, desk, stamp, lines),
    restamp: (stamp: Stamp, by: Signer) => ({
      ...stamp,
      signer: by.id,
      signature: signAs(by, 'stamp', stampedText(id, desk, stamp.sequence, stamp.hash)),
    }),
  };
}

type Harm = (stamps: Stamp[], blobs: Buffer[], made: Awaited<ReturnType<typeof firm>>) => unknown;

const HARMS: Record<string, Harm> = {
  'a flipped bit': (_, blobs) => (blobs[0]![50]! ^= 1),
  'swapped contents': (_, blobs) => blobs.reverse(),
  'a batch left out': (stamps, blobs) => [stamps.shift(), blobs.shift()],
  'batches out of order': (stamps, blobs) => [stamps.reverse(), blobs.reverse()],
  "another batch's signature": (stamps) => (stamps[0]!.signature = stamps[1]!.signature),
  "a stranger's signature": (stamps, _, { restamp }) =>
    (stamps[0] = restamp(stamps[0]!, newSelf('stranger'))),
  "another desk's signature": (stamps, _, { restamp, member }) =>
    (stamps[0] = restamp(stamps[0]!, member)),
  'an edited line, under the real key': (stamps, blobs, { repack, lines }) =>
    (blobs[0] = repack(stamps[0]!, Buffer.from(lines.first.toString().replace('first', 'worst')))),
  'another sound line, under the real key': (stamps, blobs, { repack, lines }) =>
    (blobs[0] = repack(stamps[0]!, lines.second)),
  'a line added after the stamp': (stamps, blobs, { repack, lines }) =>
    (blobs[0] = repack(stamps[0]!, Buffer.concat([lines.first, lines.second]))),
};

test('a desk rejects every forged batch, keeps its books, and takes the true one later', async () => {
  const made = await firm();
  const { office, shop, lying } = made;
  for (const [name, harm] of Object.entries(HARMS)) {
    const refusals = await lying(
      ({ output, blobs }) => output.stamps && harm(output.stamps, blobs, made),
    );
    expect([name, refusals, namesOn(shop)]).toEqual([name, ['change-rejected'], ['founded']]);
  }
  await settle(shop);
  expectAlike([office, shop], ['founded', 'first', 'second']);
});

test('a desk rejects a member that the hub has made up, and a file that it has altered', async () => {
  const { office, shop, history, lying } = await firm();
  const spy = newSelf('spy');
  const forged = writeEntry(history, spy, { type: 'admit', member: asNewcomer(spy) });
  const refusals = await lying(({ output }) => {
    if (output.history) output.history = spy.id;
    output.entries?.push(forged);
  });
  expect(refusals).toEqual(['history-forged']);

  office.saveAttachment(Buffer.from('scan'));
  await office.engine.exchange();
  const flip = ({ output, blobs: [file] }: Answer) => !output.stamps && file && (file[45]! ^= 1);
  expect([await lying(flip), shop.folder.files.size]).toEqual([['change-rejected'], 0]);
  expect([await lying(() => undefined), shop.folder.files.size]).toEqual([[], 1]);
});
