/** Where an invoice's own figures disagree. It is booked by its totals all the same. */
import { groupBy } from '#shared/core/collections';
import { add, formatMoney, magnitude, negate, subtract, sumOf, ZERO } from '#shared/core/money';
import type { Amount, Currency } from '#shared/core/money';
import { phraseBy, type Language, type Phrase } from '#shared/core/phrase';
import { defineProblems, type Problem } from '#shared/core/result';
import { fromGross, fromNet } from '../vat/calculator';
import { carriesVat, EU_SERVICES, EXPORT, FARMER_REFUND, formatRate } from '../vat/rates';
import { INTRA_EU_SUPPLY, OUT_OF_SCOPE, type RateCode } from '../vat/rates';
import { isFarmerKind, type EInvoice, type ELine, type ETotal } from './e-invoice';

type Pair = readonly [found: Amount, stated: Amount, currency: Currency];

function comparing(
  [found, stated, currency]: Pair,
  say: (found: string, stated: string) => Record<Language, string>,
): Phrase {
  return phraseBy((language) => {
    const money = (value: Amount): string => formatMoney(value, language, currency);
    return say(money(found), money(stated))[language];
  });
}

const problem = defineProblems({
  'lines-disagree': (rate: RateCode, ...pair: Pair) =>
    comparing(pair, (found, stated) => ({
      pl: `Pozycje w stawce ${formatRate(rate, 'pl')} dają ${found}, a podsumowanie faktury podaje ${stated}. Księgowane jest podsumowanie.`,
      en: `The lines at ${formatRate(rate, 'en')} come to ${found}, but the invoice’s totals say ${stated}. The totals are booked.`,
    })),
  'vat-disagrees': (rate: RateCode, ...pair: Pair) =>
    comparing(pair, (found, stated) => ({
      pl: `Ze stawki ${formatRate(rate, 'pl')} wynika ${found} podatku, a faktura podaje ${stated}. Księgowana jest kwota z faktury.`,
      en: `The rate ${formatRate(rate, 'en')} gives ${found} of VAT, but the invoice says ${stated}. The invoice’s amount is booked.`,
    })),
  'gross-disagrees': (...pair: Pair) =>
    comparing(pair, (found, stated) => ({
      pl: `Sumy według stawek dają ${found}, a należność ogółem wynosi ${stated}. Różnica jest księgowana poza rejestrem VAT.`,
      en: `The totals per rate come to ${found}, but the amount due is ${stated}. The difference is booked outside the VAT register.`,
    })),
});

/** The lines of FA(2) do not tell these apart, and the totals of neither form do the older rates. */
const FAMILIES = new Map([
  [INTRA_EU_SUPPLY, '0'],
  [EXPORT, '0'],
  [EU_SERVICES, OUT_OF_SCOPE],
  ['22', '23'],
  ['7', '8'],
  ['3', '4'],
]);

const familyOf = (rate: RateCode): RateCode => FAMILIES.get(rate) ?? rate;
const grossOf = ({ net, vat }: ETotal): Amount => add(net, vat);

/** What the lines add: on a correction, those after less those before. */
export function sumOfLines(lines: readonly ELine[], value: (line: ELine) => Amount | null): Amount {
  return sumOf(lines, (line) => {
    const own = value(line) ?? ZERO;
    return line.isBefore ? negate(own) : own;
  });
}

function compareLines(
  rate: RateCode,
  lines: readonly ELine[],
  totals: readonly ETotal[],
  currency: Currency,
): Problem[] {
  const byGross = lines.every(({ gross }) => gross !== null);
  const [found, stated] = [
    sumOfLines(lines, ({ net, gross }) => net ?? fromGross(gross ?? ZERO, rate).net),
    sumOf(totals, ({ net }) => net),
  ];
  if (byGross && sumOfLines(lines, ({ gross }) => gross) === sumOf(totals, grossOf)) return [];
  // Each net that has to be taken out of a gross may be a grosz off.
  const slack = lines.filter(({ net }) => net === null).length;
  return magnitude(subtract(found, stated)) > slack
    ? [problem('lines-disagree', rate, found, stated, currency)]
    : [];
}

function doubtLines({ kind, lines, totals, currency }: EInvoice): Problem[] {
  // Advances and final invoices list the whole order, and a collective discount lists no values.
  const isListed = !/ZAL|ROZ/.test(kind) && lines.length > 0;
  if (!isListed || lines.some(({ net, gross }) => net === null && gross === null)) return [];
  const rated = lines.flatMap((line) => {
    const rate = isFarmerKind(kind) ? FARMER_REFUND : line.rate;
    return rate === null ? [] : [{ ...line, rate: familyOf(rate) }];
  });
  const listed = groupBy(rated, ({ rate }) => rate);
  const stated = groupBy(totals, ({ rate }) => familyOf(rate));
  const rates = new Set([...listed.keys(), ...(rated.length < lines.length ? [] : stated.keys())]);
  return [...rates].flatMap((rate) =>
    compareLines(rate, listed.get(rate) ?? [], stated.get(rate) ?? [], currency),
  );
}

export function doubtTotals(invoice: EInvoice): Problem[] {
  const { totals, gross, currency, lines } = invoice;
  if (totals.length === 0) return [];
  // VAT may be rounded line by line, and a correction subtracts two rounded amounts.
  const slack = lines.length + 2;
  const whole = sumOf(totals, grossOf);
  return [
    ...doubtLines(invoice),
    ...totals.flatMap(({ rate, net, vat }) => {
      const expected = fromNet(net, rate).vat;
      return carriesVat(rate) && magnitude(subtract(expected, vat)) > slack
        ? problem('vat-disagrees', rate, expected, vat, currency)
        : [];
    }),
    // Totals worked out from gross prices can each be a grosz short of them.
    ...(magnitude(subtract(whole, gross)) <= totals.length
      ? []
      : [problem('gross-disagrees', whole, gross, currency)]),
  ];
}
