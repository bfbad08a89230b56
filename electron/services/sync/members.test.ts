import { expect, test } from 'vitest';
import { extendHistory, textsOf, writeEntry } from '../../../hub/history';
import { membershipOf } from '../../../hub/membership';
import {
  expectAlike,
  joinNew,
  namesOn,
  refusalsOf,
  settle,
  threeDesks,
  write,
} from '../../../test/support/memory-firm';
import {
  createMemoryDesk,
  createMemoryHub,
  MEMORY_HUB,
  type MemoryDesk,
} from '../../../test/support/memory-sync';
import { readCode } from './code';
import { collectKeys, planKeys } from './keyring';
import { keyPairOf, type KeyPair } from './keys';
import { readLink } from './link';
import { admit } from './members';
import { asNewcomer, newSelf, readHistory, readSelf, withReceived } from './session';

async function standingOf({ storage }: MemoryDesk) {
  const { firm } = (await readLink(storage.notes))!;
  return { firm, history: await readHistory(storage, firm), self: (await readSelf(storage))! };
}

/** Whether the key that a desk now encrypts with could be had by someone who saw all its history. */
async function isOpenTo(holder: KeyPair, desk: MemoryDesk, hubTime = Date.now()) {
  const { history, self } = await standingOf(desk);
  const { current, grants } = planKeys(collectKeys(new Map(), history, self), history, hubTime);
  expect(grants).toEqual([]);
  return [...collectKeys(new Map(), history, holder).values()].some((key) => key.equals(current));
}

test('a code works once, for an hour, only whole, and opens nothing written after its use', async () => {
  let time = Date.now();
  const { transport } = createMemoryHub({ now: () => new Date(time) });
  const { office } = await threeDesks(transport);
  const join = (code: string) => refusalsOf(createMemoryDesk({ transport }).join(code));
  const [first, second] = [await office.engine.invite(), await office.engine.invite()];
  for (const broken of [
    '',
    'hello',
    first.code.slice(0, -1),
    first.code.replace(/-(.)(.)/, '-$2$1x'),
  ]) {
    expect(await join(broken)).toEqual(['bad-code@code']);
  }
  time += 59 * 60_000;
  expect(await join(` ${first.code.replace(/.{60}/g, '$&\r\n')}`)).toEqual([]);
  expect(await join(first.code)).toEqual(['code-spent']);
  time += 2 * 60_000;
  expect(await join(second.code)).toEqual(['code-spent']);
  await office.engine.exchange();
  for (const { code } of [first, second]) {
    expect(await isOpenTo(keyPairOf(readCode(code).seed), office, time)).toBe(false);
  }
});

test('a revoked desk keeps its past, loses the key and its own codes, and may be invited back', async () => {
  const { transport } = createMemoryHub();
  const { office, shop, laptop } = await threeDesks(transport);
  await write(laptop, 'before');
  const [own, others] = [await laptop.engine.invite(), await shop.engine.invite()];
  const { self: stolen } = await standingOf(laptop);
  await office.engine.exchange();
  expect(await isOpenTo(stolen, office)).toBe(true);
  await office.engine.revoke(laptop.folder.desk);
  expect(await isOpenTo(stolen, office)).toBe(false);
  await write(office, 'secret');
  await write(laptop, 'after');
  await settle(office, shop);
  expect(await refusalsOf(laptop.engine.exchange())).toEqual(['desk-revoked']);
  expect((await laptop.engine.status())!.state).toBe('needs-code');

  const late = createMemoryDesk({ transport });
  expect(await refusalsOf(late.join(own.code))).toEqual(['code-spent']);
  await late.join(others.code);
  await late.engine.exchange();
  expectAlike([office, shop, late], ['founded', 'before', 'secret']);

  await laptop.join((await late.engine.invite()).code);
  await settle(laptop, office);
  expectAlike([office, laptop], ['founded', 'before', 'secret', 'after']);
  expect(await refusalsOf(office.engine.revoke(office.folder.desk))).toEqual(['revoking-self']);
  expect(await refusalsOf(office.engine.revoke('nobody'))).toEqual(['unknown-desk']);
});

test('two revocations made apart both hold, under a key that neither revoked desk has', async () => {
  const hub = createMemoryHub();
  const { office, shop, laptop } = await threeDesks(hub.transport);
  const till = await joinNew(office, hub.transport);
  await settle(office, shop);
  await office.engine.revoke(laptop.folder.desk);
  await write(office, 'a');
  await office.engine.exchange();
  hub.wipe();
  await shop.engine.revoke(till.folder.desk);
  await write(shop, 'b');
  await settle(shop, office);
  expectAlike([office, shop, await joinNew(shop, hub.transport)], ['founded', 'a', 'b']);
  for (const out of [laptop, till]) {
    expect(await isOpenTo((await standingOf(out)).self, shop)).toBe(false);
    expect(await refusalsOf(out.engine.exchange())).toEqual(['desk-revoked']);
  }
});

test('what a revoked desk slips into a wiped hub counts only as far as a member took it', async () => {
  const hub = createMemoryHub();
  const { office, shop, laptop } = await threeDesks(hub.transport);
  await office.engine.revoke(laptop.folder.desk);
  hub.wipe();
  await write(laptop, 'taken');
  await settle(laptop, shop);
  await write(laptop, 'ignored');
  await settle(laptop);
  await settle(office, shop);
  expectAlike([office, shop, await joinNew(office, hub.transport)], ['founded', 'taken']);
  expect(await office.engine.status()).toMatchObject({ state: 'connected', heldChanges: 0 });
});

test('a revoked desk that reaches a wiped hub first puts nobody out', async () => {
  const hub = createMemoryHub();
  const { office, shop, laptop } = await threeDesks(hub.transport);
  await office.engine.revoke(laptop.folder.desk);
  await settle(shop);
  hub.wipe();
  await laptop.engine.revoke(shop.folder.desk);
  await write(shop, 'kept');
  await settle(office, shop);
  expectAlike([office, shop], ['founded', 'kept']);
  expect(await refusalsOf(laptop.engine.exchange())).toEqual(['desk-revoked']);
  expect(await isOpenTo((await standingOf(laptop)).self, shop)).toBe(false);
});

test('if it revokes its revoker too, the others carry on at an empty hub, with no new codes', async () => {
  const hub = createMemoryHub();
  const { office, shop, laptop } = await threeDesks(hub.transport);
  await office.engine.revoke(laptop.folder.desk);
  await settle(shop);
  hub.wipe();
  for (const { folder } of [office, shop]) await laptop.engine.revoke(folder.desk);
  await write(shop, 'kept');
  for (const { engine } of [office, shop])
    expect(await refusalsOf(engine.exchange())).toEqual(['desk-revoked']);
  hub.wipe();
  await settle(shop, office);
  expectAlike([office, shop], ['founded', 'kept']);
  expect(await refusalsOf(laptop.engine.exchange())).toEqual(['desk-revoked']);
});

test('a revoked desk cannot come back by entries that it dates before its revocation', async () => {
  const { transport } = createMemoryHub();
  const { office } = await threeDesks(transport);
  const { code } = await office.engine.invite();
  const beforeJoining = (await standingOf(office)).history;
  const thief = createMemoryDesk({ transport });
  await thief.join(code);
  const { firm, self, history: known } = await standingOf(thief);
  await office.engine.revoke(thief.folder.desk);
  const { history } = await standingOf(office);
  for (const [past, sponsor] of [
    [known, self],
    [beforeJoining, keyPairOf(readCode(code).seed)],
  ] as const) {
    const alias = newSelf('alias');
    const merged = withReceived(history, firm, textsOf(admit(past, firm, sponsor, alias)));
    expect(membershipOf(merged).members.get(alias.id)!.isActive).toBe(false);
  }
  const outsider = newSelf('outsider');
  const entry = writeEntry(history, outsider, { type: 'admit', member: asNewcomer(outsider) });
  expect(extendHistory(history, firm, [entry])).toBeNull();
});

test('a code cannot draw a syncing company into another group of desks', async () => {
  const { transport } = createMemoryHub();
  const { office } = await threeDesks(transport);
  const other = createMemoryDesk({ transport });
  await other.engine.enable({ hub: MEMORY_HUB });
  const { code } = await other.engine.invite();
  expect(await refusalsOf(office.join(code))).toEqual(['code-of-other-desks']);
  await settle(office, other);
  expect(namesOn(other)).toEqual([]);
});
