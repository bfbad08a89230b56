import { HOME_CURRENCY } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { actualRate, type CurrencyExchange } from '#shared/domain/money/transit';
import type { DocumentPrint, PrintSetting } from './model';
import { recordHeading } from './money-parts';
import { citations, exchangeText, fields } from './parts';

const WORDS = {
  sent: phrase('Wypłacono', 'Paid out'),
  received: phrase('Otrzymano', 'Received'),
  rate: phrase('Kurs faktyczny', 'Actual rate'),
  note: phrase(
    'Zapis w walucie przyjmuje ten kurs przy liczeniu różnic kursowych od środków.',
    'The entry in a currency takes this rate when the differences on own funds are booked.',
  ),
};

export function printCurrencyExchange(
  exchange: CurrencyExchange,
  setting: PrintSetting,
): DocumentPrint {
  const { wording } = setting;
  const { say, money } = wording;
  const [sent, received] = exchange.legs;
  const [priced, fixing] =
    received.currency === HOME_CURRENCY ? [sent, received] : [received, sent];
  const rate = { ...actualRate(priced.amount, fixing.home, exchange.issueDate), date: null };
  const text = ({ amount, currency, document }: typeof sent): string =>
    `${money(amount, currency)}, ${citations([document], wording)}`;
  return {
    ...recordHeading(exchange, setting),
    particulars: fields(
      [say(WORDS.sent), text(sent)],
      [say(WORDS.received), text(received)],
      [say(WORDS.rate), exchangeText(rate, priced.currency, wording)],
    ),
    remarks: fields(['', say(WORDS.note)]),
  };
}
