import { z } from 'zod';
import { addDays } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import {
  accept,
  asWarning,
  at,
  defineProblems,
  refuse,
  refuseAll,
  unlessRefused,
  type Problem,
  type Result,
} from '#shared/core/result';
import { add, negate, type Amount } from '#shared/core/money';
import { partyOf } from '#shared/domain/counterparties/counterparty';
import { checkLines } from '#shared/domain/documents/lines';
import { totalsOfParts } from '#shared/domain/sales/advances';
import { checkCorrection } from '#shared/domain/sales/check-correction';
import { draftCorrection } from '#shared/domain/sales/correction';
import { discountProblem } from '#shared/domain/sales/discount';
import { exceedsInvoices } from '#shared/domain/sales/discount-room';
import {
  CORRECTION_CAUSES,
  latestOf,
  type SaleHistory,
  type SalesCorrection,
  type UnissuedCorrection,
} from '#shared/domain/sales/invoice';
import { issueSale, withGrosz } from '#shared/domain/sales/issue';
import { isDelivered } from '#shared/domain/sales/order';
import { saleProblem } from '#shared/domain/sales/problems';
import { specialRatesFor } from '#shared/domain/sales/rate-changes';
import type { AdvanceTerms } from '#shared/domain/sales/sale-state';
import { sumTotals, type RateTotal } from '#shared/domain/vat/calculator';
import { DEPOSIT } from '#shared/domain/vat/rates';
import { defineCommand } from '../command';
import { readCompany } from '../company/company';
import { readFollowers } from '../documents/followers';
import * as fields from '../fields';
import { takeNumber } from '../numbering/counters';
import { findRecord } from '../records/lookup';
import type { Reader } from '../store/table';
import { readRatesInForce } from '../vat/rates';
import { findAdvance, findSaleToCorrect, type AdvanceStanding } from './advances';
import { readDiscounted, readDiscountsOn } from './earlier-discounts';
import { findExtras } from './extras';
import { saleExtraFields, saleFields } from './fields';
import { offsetCorrection } from './offsetting';

const problem = defineProblems({
  'corrected-meanwhile': (number: string) =>
    phrase(
      `Do tej faktury wystawiono już korektę ${number}. Zacznij nową korektę od niej.`,
      `This invoice has since been corrected by ${number}. Start a new correction from there.`,
    ),
  'not-correctable': () =>
    phrase(
      'Pro formy ani noty się nie koryguje. Anuluj ją i wystaw nową.',
      'A pro forma or a note is not corrected. Void it and issue a new one.',
    ),
  'already-discounted': (number: string) =>
    phrase(
      `Tę fakturę obniżyła już korekta zbiorcza ${number}. Sprawdź, czy nie trzeba poprawić i jej.`,
      `The collective correction ${number} has already lowered this invoice. Check whether it needs correcting too.`,
    ),
});

interface AdvanceSetting {
  readonly advance: AdvanceTerms | null;
  readonly deducted: readonly RateTotal[];
  readonly standing?: AdvanceStanding;
}

/** An advance whose amount is left out stays as it is. */
async function advanceSettingOf(
  reader: Reader,
  history: SaleHistory,
  amount: Amount | null,
): Promise<Result<AdvanceSetting>> {
  const { id, form } = history.invoice;
  if (form !== 'advance') return accept({ advance: null, deducted: [] });
  const found = await findAdvance(reader, id, 'correctedId');
  if (!found.ok) return found;
  const others = found.value.order
    .filter(({ invoice }) => invoice.id !== id)
    .flatMap((other) => latestOf(other).wholeTotals);
  const advance = { amount: amount ?? sumTotals(latestOf(history).wholeTotals).gross, others };
  return accept({ advance, deducted: totalsOfParts(found.value.deducted), standing: found.value });
}

/** An advance cut down to what final invoices took must leave nothing on the advances account. */
function clearingAdvance(
  correction: SalesCorrection,
  { standing }: AdvanceSetting,
): SalesCorrection {
  if (!standing || !correction.exchange || correction.totals.length === 0) return correction;
  const { totals, booked } = standing.left;
  const isUsedUp = sumTotals([...totals, ...correction.totals]).gross === 0;
  return isUsedUp
    ? withGrosz(correction, 'advance', negate(add(booked, correction.booked.net)))
    : correction;
}

function doubtGrowth(
  { lines, totals }: UnissuedCorrection,
  { standing }: AdvanceSetting,
): Problem[] {
  const isLate = standing && sumTotals(totals).gross > 0 && isDelivered(lines, standing.finals);
  return isLate ? [asWarning(at('advanceAmount', saleProblem('order-invoiced')))] : [];
}

async function doubtDiscounts(reader: Reader, { invoice }: SaleHistory): Promise<Problem[]> {
  const discount = (await readFollowers(reader, invoice.id)).find(
    (one) => one.kind === 'sales-correction' && one.rootId === null,
  );
  return discount ? [asWarning(problem('already-discounted', discount.number))] : [];
}

/** A discount may always shrink, even if its invoices have since been corrected below it. */
async function growsPastInvoices(
  reader: Reader,
  correction: UnissuedCorrection,
  discounted: readonly SaleHistory[],
): Promise<boolean> {
  if (discounted.length === 0 || correction.totals.every(({ gross }) => gross >= 0)) return false;
  const others = (await readDiscountsOn(reader, discounted)).filter(
    ({ discount }) => discount.invoice.id !== correction.rootId,
  );
  return exceedsInvoices(correction, discounted, others);
}

export const correctInvoice = defineCommand({
  right: 'correct',
  input: z.object({
    /** The invoice, or its latest correction: the state that the user saw as "before". */
    correctedId: fields.reference,
    reason: fields.text(256),
    cause: z.enum(CORRECTION_CAUSES).default('later-event'),
    /** Restates the buyer's name and address as the counterparty's record now has them. */
    refreshBuyer: fields.flag,
    /** The date of sale as it should read. */
    saleDate: fields.optionalDate,
    ...saleFields,
    ...saleExtraFields,
  }),
  async decide(context, { correctedId, seriesId, refreshBuyer, advanceAmount, ...input }) {
    const { reader, today } = context;
    const company = await readCompany(reader);
    const found = await findSaleToCorrect(reader, correctedId);
    if (!found.ok) return found;
    const history = found.value;
    const latest = latestOf(history);
    if (latest.kind === 'pro-forma' || latest.kind === 'accounting-note')
      return refuse(problem('not-correctable'));
    if (latest.id !== correctedId) return refuse(problem('corrected-meanwhile', latest.number));
    if (latest.buyerNumber !== '' && input.buyerNumber === '')
      return refuse(fields.fieldProblem('required'), 'buyerNumber');
    const buyer = await findRecord(reader, 'counterparty', latest.party.id, 'refreshBuyer');
    if (!buyer.ok) return buyer;
    const setting = await advanceSettingOf(reader, history, advanceAmount);
    if (!setting.ok) return setting;
    const extras = await findExtras(reader, input.extras, latest.extras);
    if (!extras.ok) return extras;

    const terms = {
      ...input,
      extras: input.extras && (extras.value ?? {}),
      dueDate:
        input.dueDate ?? addDays(input.issueDate, buyer.value.paymentDays ?? company.paymentDays),
      party: refreshBuyer ? partyOf(buyer.value) : null,
      buyerNumber: latest.buyerNumber === '' ? '' : input.buyerNumber,
      advance: setting.value.advance,
    };
    const ownRates = [
      DEPOSIT,
      ...specialRatesFor(history.invoice),
      ...latest.lines.map(({ rate }) => rate),
    ];
    const wrongLines = checkLines(
      input.lines,
      [...(await readRatesInForce(reader, latest.saleDate)), ...ownRates],
      latest.exchange,
    );
    if (wrongLines.length > 0) return refuseAll(wrongLines);
    const content = draftCorrection(terms, history, company);
    const doubts = unlessRefused(
      checkCorrection(content, terms, {
        history,
        company,
        today,
        deducted: setting.value.deducted,
      }),
    );
    if (!doubts.ok) return doubts;
    const discounted = await readDiscounted(reader, history.invoice);
    if (await growsPastInvoices(reader, content, discounted))
      return refuse(discountProblem('discount-too-large'), 'lines');
    const numbered = await takeNumber(
      context,
      terms.buyerNumber === '' ? 'sales-correction' : 'self-billed-sale',
      input.issueDate,
      seriesId,
    );
    if (!numbered.ok) return numbered;

    const correction = clearingAdvance(
      issueSale(numbered.value.identity, content, history),
      setting.value,
    );
    return accept({
      facts: await offsetCorrection(reader, correction, [history, ...discounted]),
      outcome: { id: correction.id, number: correction.number },
      warnings: [
        ...doubts.value,
        ...doubtGrowth(content, setting.value),
        ...(await doubtDiscounts(reader, history)),
        ...numbered.value.warnings,
      ],
    });
  },
});
