/** Gardens looked after for a monthly fee: billed in arrears and paid, with the latest still to issue. */
import { addDays, addMonths, laterOf, monthOf } from '#shared/core/dates';
import { periodsToIssueBy, type Schedule } from '#shared/domain/recurring/schedule';
import { cycle } from './random';
import type { Partner, Scene } from './scene';
import { amountText, idOf, payment, type Bill, type Step } from './step';

const MONTHS_RUNNING = 3;
/** Periods whose day came within so many days are left for the visitor to issue. */
const DAYS_LEFT_OPEN = 6;
const VAT_PERCENT = 8;

/** `daysAgo` places the day of issue against the demo's last day. */
const SUBSCRIPTIONS = [
  { name: 'Pielęgnacja terenów zielonych, {okres}', net: 2400_00, daysAgo: 0, firstDay: '01' },
  { name: 'Opieka nad zielenią w biurze, {okres}', net: 650_00, daysAgo: 0, firstDay: '15' },
  { name: 'Utrzymanie ogrodu, {miesiąc} {rok}', net: 1200_00, daysAgo: 4, firstDay: '01' },
  { name: 'Pielęgnacja ogrodu zimowego, {okres}', net: 900_00, daysAgo: 19, firstDay: '01' },
] as const;

function subscription(
  scene: Scene,
  partner: Partner,
  { name, net: fee, daysAgo, firstDay }: (typeof SUBSCRIPTIONS)[number],
): Step[] {
  const { from, to } = scene.period;
  const schedule: Schedule = {
    interval: 'monthly',
    bills: 'previous',
    day: Number(addDays(to, -daysAgo).slice(8)),
    validFrom: laterOf(from, `${addMonths(monthOf(to), -MONTHS_RUNNING)}-${firstDay}`),
    validTo: null,
    byCalendar: true,
  };
  const lines = [
    { name, unit: 'mies.', quantity: '1', price: amountText(fee), rate: String(VAT_PERCENT) },
  ];
  const template: Step = {
    date: from,
    documents: 0,
    run: (execute) =>
      execute('saveRecurringTemplate', {
        ...schedule,
        day: String(schedule.day),
        validTo: '',
        counterpartyId: partner.id,
        pricing: 'net',
        prorated: true,
        lines,
      }),
  };
  const invoices = periodsToIssueBy(schedule, [], addDays(to, -DAYS_LEFT_OPEN)).map(
    ({ issueDay, part, ...period }): Bill => {
      const net = part ? Math.round((fee * part.days) / part.wholeDays) : fee;
      const vat = Math.round((net * VAT_PERCENT) / 100);
      return {
        date: issueDay,
        documents: 1,
        partner,
        purpose: 'customer',
        gross: net + vat,
        due: addDays(issueDay, partner.paymentDays),
        trade: { net, vat, date: period.to },
        run: (execute) =>
          execute('issueRecurringInvoice', {
            ...period,
            templateId: idOf(template),
            issueDate: issueDay,
          }),
      };
    },
  );
  return [template, ...invoices.flatMap((bill) => [bill, payment(scene, [bill], bill.due)])];
}

export function subscriptions(scene: Scene): Step[] {
  return SUBSCRIPTIONS.flatMap((terms, index) =>
    subscription(scene, cycle(scene.customers, index * 5), terms),
  );
}
