/** Who may get an invoice to a receipt. */
import { formatDate, isWithin, type CalendarDate } from '#shared/core/dates';
import { formatMoney, hundredths, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { at, defineProblems, type Problem } from '#shared/core/result';
import type { Party } from '../counterparties/counterparty';
import { sumTotals } from '../vat/calculator';
import type { Receipt } from './documents';

interface SimplifiedRule {
  readonly from: CalendarDate;
  readonly to: CalendarDate;
  readonly limit: Amount;
  readonly source: string;
}

/** When a receipt with the buyer's NIP is itself an invoice. From 2027 it would have to be in KSeF. */
const SIMPLIFIED_RECEIPTS: readonly SimplifiedRule[] = [
  {
    from: '2020-01-01',
    to: '2026-12-31',
    limit: hundredths(450_00),
    source: 'art. 106e ust. 5 pkt 3 i art. 145n ustawy o VAT',
  },
];

const problem = defineProblems({
  'receipt-is-invoice': ({ limit, to }: SimplifiedRule) =>
    phrase(
      `Paragon z NIP do ${formatMoney(limit, 'pl')}, wystawiony do ${formatDate(to)}, sam jest fakturą uproszczoną. Drugiej faktury się do niego nie wystawia.`,
      `A receipt with a NIP, of up to ${formatMoney(limit, 'en')} and issued by ${formatDate(to)}, is itself a simplified invoice. No second invoice is issued for it.`,
    ),
  'receipt-lacks-nip': () =>
    phrase(
      'Na paragonie nie ma NIP nabywcy, więc fakturę może dostać tylko osoba prywatna (art. 106b ust. 5 ustawy o VAT).',
      'The receipt has no buyer’s NIP, so only a consumer can get an invoice for it (VAT Act, art. 106b ust. 5).',
    ),
  'receipt-has-other-nip': (nip: string) =>
    phrase(
      `Fakturę do tego paragonu może dostać tylko nabywca o NIP ${nip} (art. 106b ust. 5 ustawy o VAT).`,
      `Only the buyer with the NIP ${nip} can get an invoice for this receipt (VAT Act, art. 106b ust. 5).`,
    ),
});

function simplifiedRuleOf({ buyerNip, issueDate, totals }: Receipt): SimplifiedRule | undefined {
  if (buyerNip === '') return undefined;
  const { gross } = sumTotals(totals);
  return SIMPLIFIED_RECEIPTS.find((rule) => isWithin(issueDate, rule) && gross <= rule.limit);
}

export function isSimplifiedInvoice(receipt: Receipt): boolean {
  return simplifiedRuleOf(receipt) !== undefined;
}

export function isConsumer({ kind }: Party): boolean {
  return kind === 'consumer' || kind === 'employee';
}

export function checkReceiptBuyer(receipt: Receipt, buyer: Party): Problem | null {
  const { buyerNip } = receipt;
  const rule = simplifiedRuleOf(receipt);
  if (rule) return problem('receipt-is-invoice', rule);
  if (buyerNip === '')
    return isConsumer(buyer) ? null : at('counterpartyId', problem('receipt-lacks-nip'));
  return buyer.taxId === buyerNip
    ? null
    : at('counterpartyId', problem('receipt-has-other-nip', buyerNip));
}
