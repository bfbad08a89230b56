/** A file must be valid, and the reader, which shares no code with the writer, must find its document in it. */
import { expect } from 'vitest';
import type { Books } from '#shared/books/books';
import { isIssuedInvoice, type Invoice } from '#shared/books/ksef-outbox/files';
import { unwrap } from '#shared/core/result';
import type { Address } from '#shared/domain/counterparties/counterparty';
import { isSale, publicNumber } from '#shared/domain/documents/document';
import { taxIdOf, type EInvoice, type EParty } from '#shared/domain/ksef-inbox/e-invoice';
import { readEInvoice } from '#shared/formats/e-invoice/read';
import { allDocuments } from '../../support/simulation';
import { schemaFault } from './schemas';

const spaced = (text: string) => text.replaceAll(/\s+/g, ' ').trim();
const sum = (amounts: readonly number[]) => amounts.reduce((total, amount) => total + amount, 0);

function expectParty(read: EParty, party: Address & { name: string }, taxId: string) {
  const address = read.address?.lines.filter((line) => !line.startsWith('GLN ')) ?? [];
  expect([spaced(read.name), taxIdOf(read), spaced(address.join(' '))]).toEqual([
    spaced(party.name),
    taxId,
    spaced(`${party.street} ${party.postalCode} ${party.city}`),
  ]);
}

function expectSums(read: EInvoice, invoice: Invoice) {
  const taxed = invoice.totals.filter(({ rate }) => rate !== 'deposit');
  const figures = (totals: readonly { rate: string; net: number; vat: number }[]) =>
    totals
      .filter(({ net, vat }) => net || vat)
      .map(({ rate, net, vat }) => `${rate} ${net} ${vat}`)
      .sort();
  expect(figures(read.totals)).toEqual(figures(taxed));
  expect(read.gross).toBe(sum(taxed.map(({ gross }) => gross)));
  const { charges = [], credits = [] } = (isSale(invoice) && invoice.extras) || {};
  const adjusted =
    sum(charges.map(({ amount }) => amount)) - sum(credits.map(({ amount }) => amount));
  expect(read.toPay ?? read.gross).toBe(sum(invoice.totals.map(({ gross }) => gross)) + adjusted);
  if (!invoice.exchange || !isSale(invoice)) return;
  const inRegister = invoice.effects.vatRows.filter(({ mark }) => !mark);
  expect(sum(read.totals.map(({ homeVat }) => homeVat ?? 0))).toBe(
    sum(inRegister.map(({ vat }) => vat)),
  );
}

function expectLines(read: EInvoice, invoice: Invoice) {
  const rows = read.order?.lines ?? read.lines;
  const lines = invoice.lines.filter(({ rate }) => rate !== 'deposit');
  if (isSale(invoice) && invoice.form === 'discount') return;
  const after = rows.filter(({ isBefore }) => !isBefore);
  if (invoice.kind !== 'sales-correction') expect(after).toHaveLength(lines.length);
  for (const row of after) {
    const line = lines[Number(row.ordinal) - 1]!;
    expect([spaced(row.name), Number(row.quantity)]).toEqual([
      spaced(line.name),
      Number(line.quantity),
    ]);
  }
  if (read.order || read.form !== 'FA(3)') return;
  // What the rows add or take off is what the document's own lines do.
  const before = invoice.kind === 'sales-correction' ? invoice.linesBefore : [];
  const values = (all: readonly { rate: string; value: number }[]) =>
    sum(all.map(({ rate, value }) => (rate === 'deposit' ? 0 : value)));
  expect(
    sum(rows.map(({ net, gross, isBefore }) => (isBefore ? -1 : 1) * (net ?? gross ?? 0))),
  ).toBe(values(lines) - values(before));
}

export function expectReadBack(xml: string, invoice: Invoice) {
  expect(schemaFault(xml)).toBe('');
  const { invoice: read, warnings } = unwrap(readEInvoice(Buffer.from(xml)));
  expect(warnings.map(({ message }) => message.en)).toEqual([]);
  const { issuer, party, issueDate, currency } = invoice;
  expect([read.number, read.issueDate, read.currency]).toEqual([
    spaced(publicNumber(invoice)),
    issueDate,
    currency,
  ]);
  const [firm, other] = isSale(invoice) ? [read.seller, read.buyer] : [read.buyer, read.seller];
  expectParty(firm, issuer!, issuer!.nip);
  expectParty(other, party, party.taxId);
  const corrects = 'corrects' in invoice ? invoice.corrects : [];
  expect(read.correction?.originals.map(({ number }) => number) ?? []).toEqual(
    corrects.map(({ number }) => number),
  );
  expectSums(read, invoice);
  expectLines(read, invoice);
  return read.kind;
}

/** Answers with each file's kind. A seller with no NIP can have no such file. */
export async function expectAllReadBack(books: Books) {
  const kinds: string[] = [];
  const faults: string[] = [];
  for (const invoice of (await allDocuments(books)).filter(isIssuedInvoice)) {
    const file = await books.query('ksefFile', invoice);
    if (!file || 'attachment' in file) continue;
    if (!isSale(invoice) && !/^\d{10}$/.test(invoice.party.taxId)) continue;
    try {
      expect(file.problems).toEqual([]);
      kinds.push(expectReadBack(file.xml, invoice));
    } catch (error) {
      faults.push(`${invoice.number}: ${JSON.stringify(error).slice(0, 500)}`);
    }
  }
  expect(faults).toEqual([]);
  return kinds;
}
