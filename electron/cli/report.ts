import { extname } from 'node:path';
import { isReportName, REPORTS } from '#shared/books/reports/registry';
import type { Period } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import type { Layout, ReportQuery } from '#shared/formats/report/model';
import { REPORT_FORMATS, writeReport, type ReportFormat } from '#shared/formats/report/write';
import * as read from './arguments';
import { readCompanyBooks } from './books';
import { counterpartyFilter } from './counterparty-filter';
import { mustBeOneOf, wrongUsage } from './failure';
import { deliver, isStandardOutput } from './output';
import { print, type Context } from './terminal';

export interface ReportOptions extends Period {
  readonly format?: string;
  readonly out?: string;
  readonly account?: string;
  readonly counterparty?: string;
  readonly search?: string;
  readonly filter?: Readonly<Record<string, string>>;
  readonly sort?: string;
  readonly descending?: true;
}

function listReports({ language }: Context): Promise<void> {
  const width = Math.max(...Object.keys(REPORTS).map((name) => name.length));
  const lines = Object.entries(REPORTS).map(
    ([name, { title }]) => `${name.padEnd(width)}  ${title[language]}\n`,
  );
  return print(lines.join(''));
}

function chooseFormat({ format, out }: ReportOptions): ReportFormat {
  const extension = extname(out ?? '').toLowerCase();
  const implied = REPORT_FORMATS.find((candidate) => `.${candidate}` === extension) ?? 'table';
  const chosen = read.oneOf('--format', REPORT_FORMATS)(format ?? implied);
  const isBinary = chosen === 'pdf' || chosen === 'xlsx';
  if (!isBinary || !isStandardOutput(out) || !process.stdout.isTTY) return chosen;
  throw wrongUsage(
    phrase(
      `Formatu ${chosen} nie da się pokazać w terminalu. Podaj plik przez --out.`,
      `A terminal cannot show ${chosen}. Name a file with --out.`,
    ),
  );
}

function queryOf(name: string, options: ReportOptions): ReportQuery {
  const { account, search, sort, descending = false } = options;
  const filters: Record<string, string> = { ...options.filter, ...(account && { account }) };
  if (name === 'account-card' && filters['account'] === undefined) {
    throw wrongUsage(
      phrase(
        'Podaj numer konta przez --account. Konta wypisuje „rachuba report chart-of-accounts”.',
        'Name the account with --account. “rachuba report chart-of-accounts” lists them.',
      ),
    );
  }
  const order = sort === undefined ? undefined : { key: sort, descending };
  return { ...read.period(options), search, filters, sort: order };
}

/** A report ignores what it does not know, and a mistyped filter would then give wrong totals. */
function checkQuery(name: string, layout: Layout, { filters = {}, sort }: ReportQuery): void {
  const choices = layout.filters.flatMap(({ key, options }) =>
    options.map(({ value }) => `${key}=${value}`),
  );
  for (const [key, value] of Object.entries(filters)) {
    if (name === 'account-card' && key === 'account') continue;
    if (choices.length === 0) {
      throw wrongUsage(
        phrase(`Raport ${name} nie ma filtra „${key}”.`, `${name} has no filter “${key}”.`),
      );
    }
    read.oneOf('--filter', choices)(`${key}=${value}`);
  }
  const columns = layout.columns.map(({ key }) => key);
  if (sort) read.oneOf('--sort', columns)(sort.key);
}

export async function report(
  context: Context,
  name: string | undefined,
  options: ReportOptions,
): Promise<void> {
  if (name === undefined) return listReports(context);
  if (!isReportName(name)) throw mustBeOneOf('report', name, Object.keys(REPORTS));
  const format = chooseFormat(options);
  const query = queryOf(name, options);
  const { books } = await readCompanyBooks(context);
  const party = await counterpartyFilter(books, name, options.counterparty);
  const asked = { ...query, filters: { ...query.filters, ...party } };
  const whole = await books.query('wholeReport', { report: name, query: asked });
  checkQuery(name, whole, query);
  await deliver(context, options.out, await writeReport(whole, format, context.language));
}
