/** An e-invoice as a person reads it. It shows what the file states, and works nothing out. */
import { add, magnitude, negate, sumOf, type Amount } from '#shared/core/money';
import { formatIban, parseIban } from '#shared/domain/counterparties/identifiers';
import {
  E_INVOICE_KIND_NAMES,
  isAdvanceKind,
  isFarmerKind,
} from '#shared/domain/ksef-inbox/e-invoice';
import type { ECitation, EInvoice, ELine } from '#shared/domain/ksef-inbox/e-invoice';
import type { KsefStamp } from '#shared/domain/ksef-inbox/received';
import { MARGIN_PROCEDURES } from '#shared/domain/ksef-inbox/terms';
import { invoiceLink } from '#shared/domain/ksef-outbox/links';
import { TRIAL_NOTICES } from '#shared/domain/ksef-outbox/names';
import { hexToBase64 } from '../pdf/base64';
import type {
  DocumentPrint,
  PrintField,
  PrintParty,
  PrintSetting,
  PrintTable,
} from '../print/model';
import { labelled } from '../print/parties';
import { blankPrint, currencyField, fields, grandTotal } from '../print/parts';
import type { Word, Wording } from '../print/wording';
import { RECORD_WORDS } from '../print/words/records';
import { attachedBlocks, detailFields, detailTexts, linesTable, named } from './print-parts';
import { partyPrint, totalsTable } from './print-parts';
import { EFFECT_NAMES, FORM_NAMES, ROLE_NAMES, WORDS } from './words';

function partiesOf(invoice: EInvoice, wording: Wording): PrintParty[] {
  const { word, say, decimal } = wording;
  const { seller, buyer, thirdParties, correction, kind } = invoice;
  const before = correction?.sellerBefore;
  return [
    partyPrint(word(isFarmerKind(kind) ? 'farmer' : 'seller'), seller, wording),
    partyPrint(word('buyer'), buyer, wording),
    ...thirdParties.map((party) => {
      const role = party.roleText || named(ROLE_NAMES.get(party.role) ?? 'other', wording);
      const share = labelled(word('share'), party.share ? `${decimal(party.share)}%` : '');
      return partyPrint(role, party, wording, [share]);
    }),
    ...(before ? [partyPrint(say(WORDS.sellerBefore), before, wording)] : []),
    ...(correction?.buyersBefore ?? []).map((one) => partyPrint(word('buyerBefore'), one, wording)),
  ];
}

function citedText(cited: readonly ECitation[], { word, date }: Wording): string {
  return cited
    .map(({ number, issueDate, ksefNumber }) => {
      const dated = issueDate ? `${number} ${word('dated')} ${date(issueDate)}` : number;
      return [dated, labelled('KSeF', ksefNumber)].filter(Boolean).join(', ');
    })
    .join('\n');
}

function particularsOf(invoice: EInvoice, wording: Wording): PrintField[] {
  const { word, say, money, decimal, date } = wording;
  const { correction: fix, advances, advancePayments, currency, exchangeRate } = invoice;
  const payments = advancePayments.map(({ date: day, amount, exchangeRate: rate }) =>
    [day && date(day), money(amount, currency), rate && decimal(rate, 4)]
      .filter(Boolean)
      .join(', '),
  );
  const originals = fix?.originals ?? [];
  const grossBefore = fix?.grossBefore ?? null;
  return fields(
    [
      word(originals.length > 1 ? 'correctedInvoices' : 'correctedInvoice'),
      citedText(originals, wording),
    ],
    [say(WORDS.rightNumber), fix && fix.rightNumber],
    [word('discountPeriod'), fix && fix.period],
    [word('correctionReason'), fix && fix.reason],
    [say(WORDS.effect), fix?.effect ? say(EFFECT_NAMES[fix.effect]) : null],
    [say(WORDS.grossBefore), grossBefore !== null && money(grossBefore, currency)],
    [say(WORDS.rateBefore), fix?.exchangeRateBefore ? decimal(fix.exchangeRateBefore, 4) : null],
    [say(WORDS.advances), citedText(advances, wording)],
    [say(WORDS.advancePayments), payments.join('\n')],
    [word('exchangeRate'), exchangeRate && decimal(exchangeRate, 4)],
    [word('orderValue'), invoice.order && money(invoice.order.gross, currency)],
  );
}

function tablesOf(invoice: EInvoice, wording: Wording): PrintTable[] {
  const staged = (lines: readonly ELine[], titles: [Word | null, Word, Word]): PrintTable[] => {
    const before = lines.filter(({ isBefore }) => isBefore);
    const after = lines.filter(({ isBefore }) => !isBefore);
    const title = before.length > 0 ? titles[2] : titles[0];
    return [
      ...linesTable(wording.word(titles[1]), before, invoice, wording),
      ...linesTable(title && wording.word(title), after, invoice, wording),
    ];
  };
  return [
    ...staged(invoice.lines, [invoice.correction ? 'changes' : null, 'before', 'after']),
    ...staged(invoice.order?.lines ?? [], ['order', 'orderBefore', 'orderAfter']),
  ];
}

function paymentOf({ payment, currency }: EInvoice, wording: Wording): PrintField[] {
  const { word, say, date, money } = wording;
  const { form, formText, isPaid, paidOn, partsPaid, due, accounts, details } = payment;
  const joined = (...parts: (string | null)[]): string => parts.filter(Boolean).join(', ');
  const paid = [
    ...partsPaid.map((part) => joined(money(part.amount, currency), part.date && date(part.date))),
    ...(isPaid ? [joined(say(WORDS.inFull), paidOn && date(paidOn))] : []),
  ];
  const labels = {
    seller: word('bankAccount'),
    factor: say(WORDS.factorAccount),
    buyer: say(WORDS.buyerAccount),
  };
  return [
    ...fields(
      [word('paymentMethod'), form ? named(FORM_NAMES[form], wording) : formText],
      [word('dueDate'), due.map((one) => joined(one.date && date(one.date), one.words)).join('\n')],
      [word('paid'), paid.join('\n')],
    ),
    ...accounts.map(({ number, swift, bank, description, holder }) => {
      const iban = parseIban(number);
      const about = joined(bank, labelled('SWIFT', swift), description);
      return {
        label: labels[holder],
        value: `${iban ? formatIban(iban) : number}\n${about}`.trim(),
      };
    }),
    ...detailFields(details, wording),
  ];
}

function remarksOf(invoice: EInvoice, wording: Wording): PrintField[] {
  const { word, say, annotation } = wording;
  const { notes, descriptions, lines, order, terms } = invoice;
  const ordinals = new Set([...lines, ...(order?.lines ?? [])].map(({ ordinal }) => ordinal));
  return [
    ...fields(
      ['', notes.splitPayment && annotation('splitPayment')],
      ['', notes.reverseCharge && annotation('reverseCharge')],
      ['', notes.cashMethod && annotation('cashMethod')],
      ['', notes.selfBilled && annotation('selfBilling')],
      ['', notes.margin && annotation(MARGIN_PROCEDURES[notes.margin])],
      ['', notes.triangular && say(WORDS.triangular)],
      ['', notes.forReceipt && word('fromReceipt')],
      ['', notes.relatedParties && say(WORDS.related)],
      ['', notes.exciseRefund && word('exciseRefund')],
      [word('exemptionBasis'), notes.exemptionBasis],
    ),
    ...descriptions
      .filter(({ line }) => line === '' || !ordinals.has(line))
      .map(({ line, name, value }) => ({
        label: line ? `${name} (${say(WORDS.line)} ${line})` : name,
        value,
      })),
    ...detailFields(terms, wording),
    ...fields([word('notes'), invoice.footer.join('\n')]),
  ];
}

function closingOf(
  invoice: EInvoice,
  wording: Wording,
): Pick<DocumentPrint, 'subtotals' | 'total' | 'totalInWords'> {
  const { word, say, money } = wording;
  const { gross, currency, charges, deductions, toPay, correction, kind } = invoice;
  const others = [
    ...charges.map(({ amount, reason }) => [reason || say(WORDS.charge), amount] as const),
    ...deductions.map((one) => [one.reason || say(WORDS.deduction), negate(one.amount)] as const),
  ];
  const total = (label: string, amount: Amount): ReturnType<typeof grandTotal> =>
    grandTotal(label, amount, currency, wording);
  if (others.length === 0) {
    const plain = isAdvanceKind(kind) ? 'advance' : 'totalWithRefund';
    return { subtotals: [], ...total(word(correction ? 'difference' : plain), gross) };
  }
  const due =
    toPay ??
    add(
      gross,
      sumOf(others, ([, amount]) => amount),
    );
  return {
    subtotals: [[word('invoiceAmount'), gross] as const, ...others].map(([label, amount]) => ({
      label,
      value: money(amount, currency),
    })),
    ...total(due < 0 ? say(WORDS.overpaid) : word('toPay'), magnitude(due)),
  };
}

export interface KeptFile {
  /** Its SHA-256, in hex. */
  readonly id: string;
  readonly ksef?: KsefStamp | undefined;
}

export function printEInvoice(
  invoice: EInvoice,
  { id, ksef }: KeptFile,
  setting: PrintSetting,
): DocumentPrint {
  const { wording } = setting;
  const { word, say, date } = wording;
  const { kind, issueDate, saleDate, period, attachment, seller } = invoice;
  const link =
    ksef && invoiceLink({ ...ksef, sellerNip: seller.nip, issueDate, hash: hexToBase64(id) });
  const sold = isAdvanceKind(kind) ? 'advanceDate' : 'saleDate';
  return {
    ...blankPrint(E_INVOICE_KIND_NAMES[kind], invoice.number, setting),
    ...closingOf(invoice, wording),
    dates: [
      ...fields(
        [word('issueDate'), date(issueDate)],
        [word('issuePlace'), invoice.place],
        [word(isFarmerKind(kind) ? 'purchaseDate' : sold), saleDate && date(saleDate)],
        [word('salePeriod'), period && `${date(period.from)} – ${date(period.to)}`],
      ),
      ...currencyField(invoice.currency, wording),
    ],
    parties: partiesOf(invoice, wording),
    particulars: [
      ...fields([say(RECORD_WORDS.ksefNumber), ksef?.number ?? null]),
      ...particularsOf(invoice, wording),
    ],
    tables: tablesOf(invoice, wording),
    summary: totalsTable(invoice, wording),
    payment: paymentOf(invoice, wording),
    remarks: remarksOf(invoice, wording),
    footer: [...detailTexts(invoice.registers, wording), `${say(WORDS.form)} ${invoice.form}`].join(
      ' · ',
    ),
    ...(attachment.length > 0 && {
      attachment: {
        title: word('attachment'),
        blocks: attachment.flatMap((block) => attachedBlocks(block, wording)),
      },
    }),
    ...(link && {
      ksef: {
        codes: [{ content: link, caption: ksef.number }],
        notes: ksef.environment === 'production' ? [] : [say(TRIAL_NOTICES[ksef.environment])],
      },
    }),
  };
}
