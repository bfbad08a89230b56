/** Documents that complete or undo each other must do so to the grosz. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { amountToText, hundredths, negate } from '#shared/core/money';
import { isPurchase, isSale } from '#shared/domain/documents/document';
import {
  anyTerms,
  exchangeOf,
  linesFor,
  purchaseOf,
  saleOf,
  seeded,
} from '../../test/support/arbitraries';
import { openWideFirm, type WideFirm } from '../../test/support/wide-firm';

const NOTHING = { balances: {}, items: [], registered: [] };

async function leftIn({ balances, report }: WideFirm) {
  const registers = [await report('vat-sales'), await report('vat-purchases')];
  return {
    balances: await balances(),
    items: (await report('open-items')).rows,
    registered: registers.flatMap(({ totals }) => Object.values(totals).filter(Boolean)),
  };
}

async function totalsOf({ documentOf }: WideFirm, outcomes: readonly { id: string }[]) {
  const sales = (await Promise.all(outcomes.map(documentOf))).filter(isSale);
  const sums: Record<string, number> = {};
  for (const { rate, net, vat } of sales.flatMap(({ totals }) => totals)) {
    sums[`net ${rate}`] = (sums[`net ${rate}`] ?? 0) + net;
    sums[`vat ${rate}`] = (sums[`vat ${rate}`] ?? 0) + vat;
  }
  return Object.fromEntries(Object.entries(sums).filter(([, amount]) => amount !== 0));
}

const anyStates = fc.array(anyTerms, { maxLength: 3 });

/** On a day after all its documents, since KSeF takes no invoice from the future. */
async function openLaterFirm() {
  const firm = await openWideFirm();
  firm.session.now = () => new Date('2027-12-31T12:00:00');
  return firm;
}

test('advances and the final invoice equal the order at each rate, and clear account 841', async () => {
  const shares = fc.array(fc.tuple(fc.integer({ min: 1, max: 100 }), anyTerms), {
    minLength: 1,
    maxLength: 5,
  });
  const property = fc.asyncProperty(anyTerms, shares, async (terms, advances) => {
    const firm = await openLaterFirm();
    const order = saleOf(firm, { ...terms, sale: 'domestic', shift: 0 });
    const offer = await firm.sell({ ...order, kind: 'pro-forma' });
    const ordered = await totalsOf(firm, [offer]);
    let left = Object.entries(ordered).reduce(
      (sum, [key, amount]) => sum + (key.endsWith('deposit') ? 0 : amount),
      0,
    );
    const issued: { id: string }[] = [];
    for (const [percent, { drift }] of advances) {
      const amount = Math.ceil((left * percent) / 100);
      if (amount === 0) break;
      left -= amount;
      issued.push(
        await firm.sell({
          ...order,
          ...exchangeOf({ ...terms, drift }),
          advanceAmount: amountToText(hundredths(amount)),
          earlierAdvanceId: issued.at(-1)?.id,
        }),
      );
    }
    const final = await firm.sell({ ...order, advanceIds: issued.map(({ id }) => id) });
    expect(await totalsOf(firm, [...issued, final])).toEqual(ordered);
    expect(await firm.balances()).not.toHaveProperty('841');
  });
  await fc.assert(property, seeded(40));
});

test('any sale corrected to zero, by way of any other states, leaves nothing', async () => {
  const property = fc.asyncProperty(anyTerms, anyStates, async (terms, between) => {
    const firm = await openLaterFirm();
    const sale = saleOf(firm, terms);
    const dated = { issueDate: terms.date, exemptionBasis: 'art. 43' };
    let { lines } = sale;
    let latest = await firm.sell(sale);
    for (const state of between) {
      const isMove = state.other % 3 === 0;
      if (!isMove)
        lines = [...linesFor(terms.sale, state.lines), ...lines.slice(state.lines.length)];
      const input = firm.inputs.correction(latest.id, {
        ...dated,
        lines,
        cause: state.flag ? 'mistake' : 'later-event',
        saleDate: isMove ? state.date : '',
      });
      const result = await firm.books.execute('correctInvoice', input, { accepted: 'all' });
      if (result.ok) latest = result.value;
    }
    await firm.correct(latest, {
      ...dated,
      lines: lines.map((line) => ({ ...line, quantity: '0' })),
    });
    expect(await leftIn(firm)).toEqual(NOTHING);
  });
  await fc.assert(property, seeded(80));
});

test('a rerated final invoice and its advance, both corrected to zero, leave only the money', async () => {
  const property = fc.asyncProperty(anyTerms, anyTerms, async (terms, delivery) => {
    const firm = await openLaterFirm();
    const line = {
      ...terms.lines[0]!,
      rate: '23',
      discount: '0',
      quantity: '1',
      price: '3000',
    } as const;
    const order = saleOf(firm, {
      ...terms,
      sale: 'domestic',
      shift: 0,
      lines: [line, ...terms.lines],
    });
    const advance = await firm.sell({ ...order, advanceAmount: terms.amount });
    const lines = [{ ...line, price: delivery.amount }, ...delivery.lines];
    const rates = exchangeOf({ ...terms, drift: delivery.drift });
    const final = await firm.sell({ ...order, ...rates, lines, advanceIds: [advance.id] });
    const issueDate = terms.date;
    const rerated = lines.with(0, { ...line, price: delivery.amount, rate: '8' });
    await firm.correct(await firm.correct(final, { issueDate, lines: rerated }), {
      issueDate,
      lines: rerated.map((one) => ({ ...one, quantity: '0' })),
    });
    await firm.correct(advance, { issueDate, lines: order.lines, advanceAmount: '0' });
    const { 201: owed = 0, ...others } = await firm.balances();
    const banks = Object.entries(others).map(([account, held]) => [account.slice(0, 3), held]);
    expect(banks).toEqual(owed === 0 ? [] : [['130', -owed]]);
  });
  await fc.assert(property, seeded(30));
});

test('any purchase corrected to zero, by way of other corrections, leaves nothing', async () => {
  const property = fc.asyncProperty(anyTerms, anyStates, async (terms, between) => {
    const firm = await openLaterFirm();
    const purchase = purchaseOf(firm, terms);
    const outcomes = [await firm.buy(purchase)];
    const { counterpartyId, issueDate, pricing } = purchase;
    const correction = { counterpartyId, issueDate, pricing, correctedId: outcomes[0]!.id };
    for (const state of between) {
      const lines = state.lines.map((line) => ({ ...line, quantity: state.flag ? '1' : '-0.1' }));
      outcomes.push(await firm.buy({ ...correction, lines, customs: { number: 'MRN-1' } }));
    }
    for (const document of (await Promise.all(outcomes.map(firm.documentOf))).filter(isPurchase)) {
      const back = (amount = hundredths(0)) => amountToText(negate(amount));
      const { customs, lines, vatMethod } = document;
      await firm.buy({
        ...correction,
        vatMethod,
        lines: lines.map((line) => ({
          ...line,
          itemId: '',
          quantity: String(-Number(line.quantity)),
        })),
        customs: {
          number: 'MRN-1',
          duty: back(customs?.duty),
          base: back(customs?.base),
          vat: back(customs?.vat),
        },
      });
    }
    expect(await leftIn(firm)).toEqual(NOTHING);
  });
  await fc.assert(property, seeded(80));
});
