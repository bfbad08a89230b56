/** What has happened to each document since: its payments, corrections and voiding. */
import { negate, ZERO } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { predecessorsOf, type BookDocument } from '#shared/domain/documents/document';
import { allocationsNear } from '#shared/domain/settlements/allocation-index';
import type { Allocation, OpenItem } from '#shared/domain/settlements/open-items';
import { SMALL_EXCESS } from '#shared/domain/settlements/rules';
import type { Standing } from '../documents/standing';
import { documentName, INCOMPLETE, type Findings } from './findings';
import { total } from './tally';

export function leftOpen(item: OpenItem, allocations: readonly Allocation[]): number {
  const settled = total(
    allocationsNear(item.id, allocations),
    ({ debitItemId, creditItemId, amount }) => {
      return (debitItemId === item.id ? amount : 0) - (creditItemId === item.id ? amount : 0);
    },
  );
  return item.amount - settled;
}

export function leftOpenInCurrency(item: OpenItem, allocations: readonly Allocation[]): number {
  if (!item.foreign) return leftOpen(item, allocations);
  return leftOpen(
    { ...item, amount: item.foreign.amount },
    allocationsNear(item.id, allocations).map((allocation) => ({
      ...allocation,
      amount: allocation.foreign ?? ZERO,
    })),
  );
}

export interface StandingCheck {
  see(document: BookDocument, standing: Standing): void;
  finish(): void;
}

const FAULTS = {
  items: phrase('zapisany rozrachunek różni się od dokumentu', 'its stored open items differ'),
  excess: phrase('rozliczono więcej, niż wynosi', 'more is settled than it amounts to'),
  parts: phrase('raty nie sumują się do całości', 'its instalments do not add up'),
  oneSided: phrase(
    'rozliczenie lub powiązanie nie zgadza się z drugim dokumentem',
    'a settlement or link does not agree with the other document',
  ),
};

function itemsText(items: readonly OpenItem[]): string {
  return items
    .map(
      ({ id, counterpartyId, account, date, due, amount, foreign, heldVat = [], parts = [] }) => [
        [id, counterpartyId, account, date, due, amount],
        [foreign?.currency, foreign?.amount, foreign?.rate],
        parts.map((part) => [part.due, part.amount]),
        heldVat.map(({ net, vat }) => [net, vat]),
      ],
    )
    .join();
}

/** An item in PLN may carry a small overpayment. */
export function isOverSettled(item: OpenItem, allocations: readonly Allocation[]): boolean {
  const least = item.foreign ? 0 : negate(SMALL_EXCESS);
  const isOutside = (open: number, amount: number): boolean =>
    open * Math.sign(amount) < least ||
    Math.abs(open) > Math.max(Math.abs(amount), Math.abs(least));
  return (
    isOutside(leftOpen(item, allocations), item.amount) ||
    isOutside(leftOpenInCurrency(item, allocations), (item.foreign ?? item).amount)
  );
}

function addsUp(item: OpenItem, parts: OpenItem['parts'] = []): boolean {
  const size = Math.abs((item.foreign ?? item).amount);
  return parts.length === 0 || total(parts, ({ amount }) => amount) === size;
}

export function beginStandingCheck(
  findings: Findings,
  survivors: ReadonlyMap<string, string>,
): StandingCheck {
  // A link is stored at both its ends. Each waits here only until its other end is seen.
  const unmatched = new Map<string, { amount: number; number: string }>();
  function link(key: string, change: number, number: string): void {
    if (change === 0) return;
    const amount = (unmatched.get(key)?.amount ?? 0) + change;
    if (amount === 0) unmatched.delete(key);
    else unmatched.set(key, { amount, number });
  }
  return {
    see(document, { items, allocations, followers, schedules = [] }) {
      const { id, kind, number, effects } = document;
      if (itemsText(items) !== itemsText(effects.openItems)) {
        findings.add(documentName(number), FAULTS.items);
      }
      for (const item of effects.openItems) {
        const causes = [`settled ${id}`, INCOMPLETE];
        if (isOverSettled(item, allocations))
          findings.add(documentName(number), FAULTS.excess, ...causes);
        if (item.clears && (leftOpen(item, allocations) || leftOpenInCurrency(item, allocations))) {
          findings.add(documentName(number), FAULTS.oneSided, ...causes);
        }
        const splits = [item, ...schedules.filter(({ itemId }) => itemId === item.id)];
        if (splits.some(({ parts }) => !addsUp(item, parts))) {
          findings.add(documentName(number), FAULTS.parts);
        }
        const holder = survivors.get(item.counterpartyId) ?? item.counterpartyId;
        for (const { date, debitItemId, creditItemId, amount, foreign } of allocationsNear(
          item.id,
          allocations,
        )) {
          const key = [
            date,
            debitItemId,
            creditItemId,
            item.account,
            holder,
            item.foreign?.currency,
          ].join();
          const sign = Number(debitItemId === item.id) - Number(creditItemId === item.id);
          link(key, sign * amount, number);
          if (foreign !== undefined) link(`${key} foreign`, sign * foreign, number);
        }
      }
      for (const earlier of predecessorsOf(document))
        link(`${earlier.id} ${id} ${kind}`, 1, number);
      for (const later of followers) link(`${id} ${later.id} ${later.kind}`, -1, number);
    },
    finish() {
      for (const { number } of unmatched.values()) {
        findings.add(documentName(number), FAULTS.oneSided, 'links', INCOMPLETE);
      }
    },
  };
}
