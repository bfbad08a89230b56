import { magnitude, negate, ZERO } from '#shared/core/money';
import {
  E_PAYMENT_FORMS,
  type EAccount,
  type EAdjustment,
  type EDue,
  type EInvoice,
  type EPayment,
} from '#shared/domain/ksef-inbox/e-invoice';
import { find, findAll, type XmlElement } from '../xml/read-xml';
import { amount, date, detailsExcept, detailsOf, flag, text } from './values';

const HOLDERS = new Map<string, EAccount['holder']>([
  ['RachunekBankowy', 'seller'],
  ['RachunekBankowyFaktora', 'factor'],
  ['RachunekBankowy1', 'seller'],
  ['RachunekBankowy2', 'buyer'],
]);

const TYPED = new Set([
  ...HOLDERS.keys(),
  ...`Zaplacono DataZaplaty ZnacznikZaplatyCzesciowej ZaplataCzesciowa TerminPlatnosci
      FormaPlatnosci PlatnoscInna OpisPlatnosci`.split(/\s+/),
]);

/** FA(2) has the words as one text, and FA(3) as a count, a unit and an event. */
function readDue(due: XmlElement): EDue {
  const told = find(due, 'TerminOpis');
  const words = (told ? detailsOf(told) : []).map(({ value }) => value).join(' ');
  const [, days] = /^(\d{1,3}) ?(dni|dzie|day|d\b)/i.exec(words) ?? [];
  return { date: date(due, 'Termin'), words, days: days === undefined ? null : Number(days) };
}

function readAccount(account: XmlElement): EAccount[] {
  const holder = HOLDERS.get(account.name);
  if (!holder) return [];
  const [number, swift] = [text(account, 'NrRB'), text(account, 'SWIFT')];
  const [bank, description] = [text(account, 'NazwaBanku'), text(account, 'OpisRachunku')];
  return [{ number, swift, bank, description, holder }];
}

export function readPayment(body: XmlElement): EPayment {
  const payment = find(body, 'Platnosc');
  const form = text(payment, 'FormaPlatnosci');
  // A farmer's invoice knows one form, a transfer, and numbers it 1.
  const forms = body.name === 'FakturaRR' ? (['transfer'] as const) : E_PAYMENT_FORMS;
  return {
    form: forms[Number(form) - 1] ?? null,
    formText: text(payment, 'OpisPlatnosci'),
    isPaid: flag(payment, 'Zaplacono') || text(payment, 'ZnacznikZaplatyCzesciowej') === '2',
    paidOn: date(payment, 'DataZaplaty'),
    partsPaid: findAll(payment, 'ZaplataCzesciowa').map((part) => ({
      date: date(part, 'DataZaplatyCzesciowej'),
      amount: amount(part, 'KwotaZaplatyCzesciowej') ?? ZERO,
    })),
    due: findAll(payment, 'TerminPlatnosci').map(readDue),
    accounts: (payment?.children ?? []).flatMap(readAccount),
    details: [
      ...detailsExcept(payment, TYPED),
      ...findAll(body, 'DokumentZaplaty').flatMap(detailsOf),
    ],
  };
}

export function readAdjustments(
  body: XmlElement,
): Pick<EInvoice, 'charges' | 'deductions' | 'toPay'> {
  const settlement = find(body, 'Rozliczenie');
  const listed = (name: string, sum: string): EAdjustment[] => {
    const items = findAll(settlement, name).map((item) => ({
      amount: amount(item, 'Kwota') ?? ZERO,
      reason: text(item, 'Powod'),
    }));
    const whole = amount(settlement, sum);
    return items.length === 0 && whole ? [{ amount: whole, reason: '' }] : items;
  };
  const overpaid = amount(settlement, 'DoRozliczenia');
  return {
    charges: listed('Obciazenia', 'SumaObciazen'),
    deductions: listed('Odliczenia', 'SumaOdliczen'),
    toPay: amount(settlement, 'DoZaplaty') ?? (overpaid && negate(magnitude(overpaid))),
  };
}
