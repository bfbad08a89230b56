/** What booking an e-invoice would do. The command and the screen's preview both ask here. */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { asWarning, problemIf, type Problem } from '#shared/core/result';
import type { Counterparty } from '#shared/domain/counterparties/counterparty';
import type { Identity } from '#shared/domain/documents/base';
import { exchangeFor, soleOriginal } from '#shared/domain/ksef-inbox/booking';
import type { BookingCase, Choices, Invoice, Relatives } from '#shared/domain/ksef-inbox/booking';
import { checkEPurchase, checkESale } from '#shared/domain/ksef-inbox/check-booking';
import { inboxProblem } from '#shared/domain/ksef-inbox/problems';
import { draftEPurchase, issueEPurchase } from '#shared/domain/ksef-inbox/purchase';
import type { ReceivedInvoice } from '#shared/domain/ksef-inbox/received';
import { draftESale, issueESale } from '#shared/domain/ksef-inbox/sale';
import type { InvoiceTerms } from '#shared/domain/ksef-inbox/terms';
import { placeInSeries } from '#shared/domain/numbering/series';
import { readCompany } from '../company/company';
import { readRecords } from '../records/records';
import type { Reader } from '../store/table';
import type { ChoiceInput } from './fields';
import type { Found } from './lookup';
import { findParty, partyAfter } from './parties';
import { choose, findModel } from './proposal';
import { findRelatives } from './relatives';
import { findTwins } from './twins';

export interface PlanContext {
  readonly reader: Reader;
  readonly today: CalendarDate;
  readonly deviceId: Id;
}

export interface Plan {
  /** Whatever is not a warning stands in the way. */
  readonly problems: readonly Problem[];
  readonly known: Counterparty | undefined;
  /** The document that it already is. Booking then only joins the two. */
  readonly same?: Found;
  readonly relatives?: Relatives;
  readonly model?: Invoice | undefined;
  readonly choices?: Choices;
  readonly booking?: BookingCase;
  readonly issue?: (identity: Identity) => Invoice;
}

/** KSeF can hand over another desk's invoice before sync does. */
async function doubtDesk({ reader, deviceId }: PlanContext, number: string): Promise<Problem[]> {
  const isOthers = (await readRecords(reader, 'series')).some(
    (series) => series.deviceId !== deviceId && placeInSeries(series, number) !== null,
  );
  return problemIf(isOthers, '', () => asWarning(inboxProblem('number-of-other-desk')));
}

async function draft(
  context: PlanContext,
  booking: BookingCase,
): Promise<Required<Pick<Plan, 'problems' | 'issue'>>> {
  const { today } = context;
  if (booking.terms.side === 'purchase') {
    const purchase = draftEPurchase(booking);
    return {
      problems: checkEPurchase(purchase, booking, today),
      issue: (identity) => issueEPurchase(identity, purchase, booking),
    };
  }
  return {
    problems: [...checkESale(booking, today), ...(await doubtDesk(context, booking.terms.number))],
    issue: (identity) => issueESale(identity, draftESale(booking), booking),
  };
}

export async function planBooking(
  context: PlanContext,
  received: ReceivedInvoice,
  terms: InvoiceTerms,
  input: ChoiceInput,
): Promise<Plan> {
  const { reader } = context;
  const known = await findParty(reader, terms.party);
  const search = { reader, terms, partyId: known?.id };
  const twins = await findTwins(search, received);
  if (twins.same) return { known, same: twins.same, problems: twins.doubts };

  const company = await readCompany(reader);
  const { relatives, doubts } = await findRelatives(search, received);
  const model = await findModel(search, relatives);
  const warnings = [...received.doubts, ...twins.doubts, ...doubts];
  const chosen = choose(input, { terms, relatives, company }, model);
  if (!chosen.ok) return { known, relatives, model, problems: [...chosen.problems, ...warnings] };
  const proposed = { known, relatives, model, choices: chosen.value };
  const exchange = exchangeFor(terms, soleOriginal(terms, relatives), {
    vat: input.vatExchangeRate,
    incomeTax: input.incomeTaxExchangeRate,
  });
  if (!exchange.ok) return { ...proposed, problems: [...exchange.problems, ...warnings] };

  const booking = {
    received,
    terms,
    company,
    counterparty: partyAfter(known, terms),
    choices: chosen.value,
    exchange: exchange.value,
    relatives,
  };
  const { problems, issue } = await draft(context, booking);
  return { ...proposed, booking, issue, problems: [...warnings, ...problems] };
}
