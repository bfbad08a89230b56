/** All the e-invoices of one command are booked in the order of their dates, for one write. */
import { createHash } from 'node:crypto';
import { basename, resolve } from 'node:path';
import type { Execute } from '#shared/books/batch';
import type { CommandInput } from '#shared/books/commands';
import { readArrival, type ReadArrival } from '#shared/books/ksef-inbox/intake';
import { amountToText, HOME_CURRENCY } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import { accept, refuseAll, type Problem, type Result } from '#shared/core/result';
import { lastWorkingDayBefore } from '#shared/domain/calendar/working-days';
import { exchangeEventsOf } from '#shared/domain/ksef-inbox/booking';
import { compareForBooking } from '#shared/domain/ksef-inbox/order';
import type { InvoiceTerms } from '#shared/domain/ksef-inbox/terms';
import type { Outcome } from '#shared/formats/journal/change';
import { keptTable } from '../services/online/kept-rates';
import type { FileToImport } from './importer';

export interface Imported {
  readonly file: FileToImport;
  readonly result: Result<Phrase[]>;
}

type Rates = Pick<CommandInput<'importEInvoice'>, 'vatExchangeRate' | 'incomeTaxExchangeRate'>;

/** For a file that states no rate. Only what is on the disk: a script must not wait for the network. */
async function ratesFor({ context, options }: FileToImport, terms: InvoiceTerms): Promise<Rates> {
  const { currency, exchangeRate } = terms;
  if (currency === HOME_CURRENCY || exchangeRate !== null) return {};
  const typed = options.rate?.[currency];
  if (typed) return { vatExchangeRate: { value: typed } };
  const kept = async (event: string): Promise<Rates['vatExchangeRate']> => {
    const table = await keptTable(resolve(context.dataFolder), lastWorkingDayBefore(event));
    const value = table?.rates[currency];
    return table && value ? { value, date: table.date, table: table.number } : {};
  };
  const events = exchangeEventsOf(terms);
  return {
    vatExchangeRate: await kept(events.vat),
    incomeTaxExchangeRate: await kept(events.incomeTax),
  };
}

function describe(path: string, terms: InvoiceTerms, { number, count }: Outcome): Phrase {
  const { party, gross, currency } = terms;
  const what = `${terms.number}, ${party.name}, ${amountToText(gross)} ${currency}`;
  const side = terms.side === 'sale' ? phrase('sprzedaż', 'sale') : phrase('zakup', 'purchase');
  return count
    ? phrase(`${path}: ${side.pl} ${what} → ${number}`, `${path}: ${side.en} ${what} → ${number}`)
    : phrase(
        `${path}: ${what}: już w księgach jako ${number}`,
        `${path}: ${what}: already in the books as ${number}`,
      );
}

function withAdvice(problems: readonly Problem[], { currency }: InvoiceTerms): Problem[] {
  const flag = `--rate ${currency}=…`;
  const message = phrase(`Podaj kurs w złotych: ${flag}`, `Give the rate in PLN: ${flag}`);
  const lacksRate = problems.some(({ code }) => code === 'rate-missing');
  return [...problems, ...(lacksRate ? [{ code: 'advice', message }] : [])];
}

interface Booked extends Imported {
  readonly warnings: readonly Problem[];
}

async function book(execute: Execute, file: FileToImport, arrival: ReadArrival): Promise<Booked> {
  const { terms } = arrival;
  const input = { arrival, ...(await ratesFor(file, terms)) };
  const first = await execute('importEInvoice', input);
  const warnings = first.ok ? [] : first.problems.filter(({ warning }) => warning);
  const done =
    warnings.length > 0 ? await execute('importEInvoice', input, { accepted: 'all' }) : first;
  const result = done.ok
    ? accept([describe(file.path, terms, done.value)])
    : refuseAll(withAdvice(done.problems, terms));
  return { file, result, warnings };
}

/** Answers for each file, once the journal has them all. */
export async function importEInvoices(files: readonly FileToImport[]): Promise<Imported[]> {
  if (!files[0]) return [];
  const { books, host, companyId } = files[0].company;
  const { nip } = (await books.query('setup', undefined)).company;
  const refused: Imported[] = [];
  const read = files.flatMap((file) => {
    const { path, bytes } = file;
    const hash = createHash('sha256').update(bytes).digest('hex');
    const arrival = readArrival({ name: basename(path), hash, bytes }, nip);
    if (!arrival.ok) refused.push({ file, result: arrival });
    return arrival.ok ? { file, arrival: arrival.value } : [];
  });
  read.sort((left, right) => compareForBooking(left.arrival, right.arrival));
  const booked = await books.batch(async (execute) => {
    const all: Booked[] = [];
    for (const { file, arrival } of read) all.push(await book(execute, file, arrival));
    // The journal is written when this ends, so each file is on the disk before its record.
    const kept = all.filter(({ result }) => result.ok);
    await host.saveAttachments(
      companyId,
      kept.map(({ file }) => Buffer.from(file.bytes).toString('base64')),
    );
    return all;
  });
  for (const { file, warnings } of booked) warnings.forEach(file.warn);
  return [...refused, ...booked];
}
