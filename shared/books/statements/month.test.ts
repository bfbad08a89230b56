import { expect, test } from 'vitest';
import { amountToText, hundredths } from '#shared/core/money';
import { unwrap } from '#shared/core/result';
import { line, SAMPLE_COMPANY } from '../../../test/support/books';
import { openBankingFirm, statementOf } from '../../../test/support/importing';
import {
  OWN,
  untidyMonth,
  type MonthInvoice,
  type MonthParty,
} from '../../../test/support/untidy-month';

const netOf = (gross: number) => amountToText(hundredths((gross / 123) * 100));

test('a month of 1,000 untidy transfers books itself from a file, and settles nothing wrongly', async () => {
  const bankAccounts = [...SAMPLE_COMPANY.bankAccounts, { name: 'Lokata', iban: OWN.savings }];
  const { books, inputs, preview, take, waiting, table, findings } = await openBankingFirm({
    bankAccounts,
  });
  const { parties, invoices, transfers } = untidyMonth(1);
  const ids = new Map<MonthParty | MonthInvoice, string>();
  await books.batch(async (execute) => {
    const run: typeof execute = (name, input) => execute(name, input, { accepted: 'all' });
    for (const party of parties) {
      const address = { street: 'Długa 1', postalCode: '00-001', city: 'Warszawa' };
      const kind = party.taxId ? 'firm' : 'consumer';
      ids.set(party, unwrap(await run('saveCounterparty', { ...party, ...address, kind })).id);
    }
    for (const invoice of invoices) {
      const { side, party, number, date, gross, reduction } = invoice;
      const terms = { counterpartyId: ids.get(party)!, issueDate: date };
      const parts = [{ rate: '23', net: netOf(gross) }];
      const { id } = unwrap(
        await (side === 'customer'
          ? run('issueInvoice', { ...terms, lines: [line('1', netOf(gross))] })
          : run('recordPurchase', { ...terms, supplierNumber: number, parts })),
      );
      ids.set(invoice, id);
      const lines = [line('1', netOf(gross - reduction))];
      if (reduction > 0)
        unwrap(await run('correctInvoice', inputs.correction(id, { issueDate: date, lines })));
    }
  });

  const text = statementOf(transfers);
  const { rows } = (await preview(text)).sections[0]!;
  const booked = transfers.filter((_, index) => rows[index]!.state === 'certain');
  expect(booked.length).toBeGreaterThanOrEqual(900);
  await take(text);

  const paid = new Map(booked.flatMap(({ pays }) => pays));
  const unpaid = invoices.flatMap((one) => {
    const open = one.gross - one.reduction - (paid.get(one) ?? 0);
    return open > 0
      ? [`${one.number} ${one.party.name} ${one.side === 'customer' ? open : -open}`]
      : [];
  });
  // Rounded-up payments leave less than a złoty the other way.
  const open = (await table('open-items', {}, 'number', 'counterparty', 'open')).filter(
    ([, , amount]) => Math.abs(Number(amount)) >= 100,
  );
  expect(open.map((cells) => cells.join(' ')).sort()).toEqual(unpaid.sort());
  expect([(await waiting()).length, await findings()]).toEqual([1000 - booked.length, []]);
}, 60_000);
