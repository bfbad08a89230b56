import { z } from 'zod';
import type { Id } from '#shared/core/ids';
import { HOME_CURRENCY } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import { MODULES } from '#shared/domain/company/modules';
import { ITEM_KINDS } from '#shared/domain/items/item';
import type { MoneyAccount } from '#shared/domain/money/money-account';
import { TILL_SERIES_KINDS } from '#shared/domain/numbering/series';
import { LABEL_CONTENTS } from '#shared/domain/till/barcodes';
import { TILL_KINDS, type Till } from '#shared/domain/till/till';
import type { Fact } from '#shared/formats/journal/change';
import { defineCommand, type CommandContext } from '../command';
import { readCompany } from '../company/company';
import * as fields from '../fields';
import { newMoneyAccountFacts } from '../money/accounts';
import { findOptionalRecord, findRecord } from '../records/lookup';
import { readRecord, readRecords, recordFacts } from '../records/records';
import { fromRecord } from '../records/untouched';
import type { Reader } from '../store/table';
import { beginTillNumbers } from './numbers';
import { tillProblem } from './problems';
import { readTillState } from './state';
import { isOnItsWay, readOwnMark } from '../desks/holding';
import { numberingProblem } from '../numbering/counters';

const problem = defineProblems({
  'invalid-scale-prefix': () =>
    phrase(
      'Prefiks wagi ma 2 albo 3 cyfry i zaczyna się od 2, np. 27.',
      'A scale’s prefix has 2 or 3 digits and starts with 2, such as 27.',
    ),
  'scale-prefix-repeated': () =>
    phrase('Ten prefiks jest już na liście.', 'This prefix is already listed.'),
  'till-named-alike': () => phrase('Tak nazywa się już inna kasa.', 'Another till has this name.'),
  'drawer-unavailable': () =>
    phrase(
      'Wybierz kasę gotówkową w złotych z tego stanowiska, której nie używa inna kasa fiskalna.',
      'Choose a cash account of this desk, in PLN, that no other till uses.',
    ),
  'till-unfinished': () =>
    phrase(
      'Najpierw zamknij zmianę i zrób raport dobowy.',
      'Close the shift and run the daily report first.',
    ),
});

interface Desk {
  readonly reader: Reader;
  readonly deviceId: Id;
}

/** The till that a desk gets when it sells before any is set up. */
export function firstTillId(deviceId: Id): Id {
  return `till-${deviceId}`;
}

/** This desk's cash accounts that a new till could take as its drawer. */
export async function readFreeDrawers({ reader, deviceId }: Desk): Promise<MoneyAccount[]> {
  const taken = (await readRecords(reader, 'till')).map(({ moneyAccountId }) => moneyAccountId);
  return (await readRecords(reader, 'moneyAccount')).filter(
    (account) =>
      account.kind === 'cash' &&
      account.currency === HOME_CURRENCY &&
      account.deviceId === deviceId &&
      !account.archived &&
      !taken.includes(account.id),
  );
}

/** A till that this desk may work at. */
export async function findOwnTill({ reader, deviceId }: Desk, id: Id): Promise<Result<Till>> {
  const till = await findRecord(reader, 'till', id, 'tillId');
  if (!till.ok) return till;
  const { name, archived, moneyAccountId } = till.value;
  if (archived) return refuse(tillProblem('till-archived', name));
  const drawer = await readRecord(reader, 'moneyAccount', moneyAccountId);
  if (drawer?.deviceId !== deviceId) return refuse(tillProblem('till-elsewhere', name));
  return (await isOnItsWay(reader, drawer))
    ? refuse(numberingProblem('hand-over-under-way'))
    : till;
}

/** With no drawer given, the till gets a cash account of its own. Its first till switches the module on. */
async function newTill(
  context: CommandContext,
  terms: Omit<Till, 'moneyAccountId'>,
  drawerId: Id | null,
): Promise<{ till: Till; facts: Fact[] }> {
  const { reader } = context;
  const company = await readCompany(reader);
  const modules = MODULES.filter((one) => one === 'till' || company.modules.includes(one));
  const wanted = { kind: 'cash', name: `Szuflada: ${terms.name}`, iban: '', swift: '' } as const;
  const chart = await readRecords(reader, 'account');
  const made = await newMoneyAccountFacts(context, chart, drawerId ? [] : [wanted]);
  const till = { ...terms, moneyAccountId: drawerId ?? made.ids.join() };
  const facts = [
    ...recordFacts('company', company, { ...company, modules }),
    ...made.facts,
    ...recordFacts('till', undefined, till),
  ];
  return { till, facts };
}

/** The till that something was printed at, which is made now if it is the desk's first. */
export async function tillOfPaper(
  context: CommandContext,
  id: Id,
): Promise<{ till: Till; facts: Fact[] }> {
  const till = await readRecord(context.reader, 'till', id);
  if (till) return { till, facts: [] };
  const place = (await readRecords(context.reader, 'till')).length + 1;
  const name = `Kasa fiskalna ${(await readOwnMark(context.reader, context.deviceId)) ?? place}`;
  const [drawer] = await readFreeDrawers(context);
  const usual = { kind: 'printer', sells: 'goods', needsShift: false, archived: false } as const;
  return newTill(context, { id, name, ...usual, scaleRules: [] }, drawer?.id ?? null);
}

const scaleRule = z.object({
  prefix: fields.field((typed) =>
    /^2\d{1,2}$/.test(typed) ? accept(typed) : refuse(problem('invalid-scale-prefix')),
  ),
  holds: z.enum(LABEL_CONTENTS),
});

export const saveTill = defineCommand({
  right: 'configure',
  input: z.object({
    id: fields.optionalReference,
    name: fields.text(60),
    kind: z.enum(TILL_KINDS).default('printer'),
    /** Only a new till's is read. Left out, it gets a cash account of its own. */
    moneyAccountId: fields.optionalReference,
    sells: z.enum(ITEM_KINDS).default('goods'),
    needsShift: fields.flag,
    scaleRules: z.array(scaleRule).max(20).default([]),
    archived: fields.flag,
  }),
  refresh: fromRecord('till', (record) => ({ ...record, scaleRules: [...record.scaleRules] })),
  async decide(context, { id, moneyAccountId, ...input }) {
    const { reader } = context;
    const found = await findOptionalRecord(reader, 'till', id);
    if (!found.ok) return found;
    const others = (await readRecords(reader, 'till')).filter((other) => other.id !== id);
    if (others.some(({ name }) => name === input.name))
      return refuse(problem('till-named-alike'), 'name');
    const prefixes = input.scaleRules.map(({ prefix }) => prefix);
    const repeated = prefixes.findIndex((prefix, index) => prefixes.indexOf(prefix) < index);
    if (repeated >= 0)
      return refuse(problem('scale-prefix-repeated'), `scaleRules.${repeated}.prefix`);

    const before = found.value;
    if (before) {
      const { unreported, shift } = await readTillState(reader, before.id);
      const stops = (input.archived && !before.archived) || input.kind !== before.kind;
      if (stops && (unreported.length > 0 || shift?.isOpen))
        return refuse(problem('till-unfinished'));
      const facts = recordFacts('till', before, { ...before, ...input });
      return accept({ facts, outcome: { id: before.id } });
    }
    if (
      moneyAccountId &&
      !(await readFreeDrawers(context)).some((one) => one.id === moneyAccountId)
    )
      return refuse(problem('drawer-unavailable'), 'moneyAccountId');
    const { till, facts } = await newTill(
      context,
      { id: context.newId(), ...input },
      moneyAccountId,
    );
    const numbers = await beginTillNumbers(context, till);
    for (const kind of TILL_SERIES_KINDS) numbers.add(kind);
    return accept({ facts: [...facts, ...numbers.facts], outcome: { id: till.id } });
  },
});
