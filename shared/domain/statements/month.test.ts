import { expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { OWN, untidyMonth } from '../../../test/support/untidy-month';
import type { Bill } from './bill';
import { createMatcher } from './matcher';

function play(seed: number) {
  const { parties, invoices, transfers } = untidyMonth(seed);
  const bills = invoices.map(({ side, party, number, date, gross, reduction }, index): Bill => ({
    id: String(index),
    documentId: String(index),
    kind: 'invoice',
    number,
    earlierNumbers: [],
    partyId: String(parties.indexOf(party)),
    purpose: side,
    currency: 'PLN',
    issueDate: date,
    open: hundredths((gross - reduction) * (side === 'customer' ? 1 : -1)),
  }));
  const matcher = createMatcher({
    ownTaxId: '1111111111',
    ownName: 'Przykładowa Stolarnia',
    ownAccounts: [OWN.savings],
    bills,
    parties: parties.map((party, index) => ({ ...party, id: String(index), kind: 'firm' })),
    rules: [],
  });
  const matches = matcher.matchAll(
    transfers.map((transfer) => matcher.enquire({ ...transfer, currency: 'PLN' })),
  );
  return transfers.map(({ story, title, purpose, pays }, index) => {
    const { certain, proposals } = matches[index]!;
    const paid = pays.map(([bill, amount]) => `${invoices.indexOf(bill)} ${amount}`);
    const truth = [purpose, ...paid.sort()].join();
    const answers = proposals.map((one) =>
      [one.purpose, ...one.shares.map(({ id, amount }) => `${id} ${amount}`).sort()].join(),
    );
    return { story, title, certain, truth, answers };
  });
}

test.each([2, 3, 24, 39])(
  'of 1,000 untidy transfers, 900 book themselves and none wrongly (seed %i)',
  (seed) => {
    const booked = play(seed).filter(({ certain }) => certain);
    expect(booked.filter(({ truth, answers }) => answers[0] !== truth)).toEqual([]);
    expect(booked.length).toBeGreaterThanOrEqual(900);
  },
);
