/** The firm's shop takes containers back for an operator: two months invoiced, and one under way. */
import { addDays, addMonths, monthOf, monthPeriod, type CalendarMonth } from '#shared/core/dates';
import type { ContainerReturn } from '#shared/domain/container-returns/return';
import { issueDeadline } from '#shared/domain/container-returns/review';
import { firmOf } from './counterparties';
import type { Scene } from './scene';
import { amountText, idOf, payment, transfer, type Bill, type Step } from './step';

const MONTHS_BACK = [2, 1, 0];
const OPERATOR = firmOf([['Operator Kaucyjny', 'y']], 0, 9100);
/** In hundredths for one container. */
const DEPOSIT = 50;
const FEES = { machine: 20, manual: 10 } as const;

/** What comes in each week. Counts in fifties keep every amount, and its VAT, whole. */
const WEEKLY = [
  { site: 'Sklep główny', channel: 'machine', source: 'RVM-0001', material: 'plastic', count: 900 },
  { site: 'Sklep główny', channel: 'machine', source: 'RVM-0001', material: 'metal', count: 550 },
  { site: 'Szkółka', channel: 'manual', source: 'PL', material: 'plastic', count: 150 },
] as const;

type SampleReturn = Omit<ContainerReturn, 'productCode' | 'rejected'>;

function returnsOf({ period }: Scene, month: CalendarMonth): SampleReturn[] {
  return ['03', '10', '17', '24']
    .map((day) => `${month}-${day}`)
    .filter((date) => date <= period.to)
    .flatMap((date, week) =>
      WEEKLY.map(({ source, count, ...record }) => ({
        ...record,
        source: record.channel === 'manual' ? `${source}-${date.replaceAll('-', '')}` : source,
        count: count + ((week + Number(month.slice(5))) % 3) * 50,
        arrivedAt: `${date} 18:00`,
      })),
    );
}

function monthSteps(scene: Scene, operator: Step, month: CalendarMonth): Step[] {
  const returns = returnsOf(scene, month);
  const rows = returns.map((record, index) => ({
    row: index + 1,
    cells: { ...record, count: String(record.count) },
  }));
  const deposits = returns.reduce((sum, { count }) => sum + count * DEPOSIT, 0);
  const net = returns.reduce((sum, { count, channel }) => sum + count * FEES[channel], 0);
  const vat = Math.round((net * 23) / 100);
  const { from, to } = monthPeriod(month);
  const date = issueDeadline(month);
  const number = `OK/${month.slice(5)}/${month.slice(0, 4)}`;
  const paymentDays = Number(OPERATOR.paymentDays);
  // The operator has no id until its own step has run.
  const partner = {
    get id() {
      return idOf(operator);
    },
    paymentDays,
    discount: '0',
  };
  const bill: Bill = {
    date,
    documents: 1,
    partner,
    number,
    purpose: 'customer',
    gross: deposits + net + vat,
    due: addDays(date, paymentDays),
    trade: { net, vat, date: to },
    run: (execute) =>
      execute('billContainerReturns', {
        counterpartyId: partner.id,
        month,
        issueDate: date,
        feeRate: '23',
        buyerNumber: number,
      }),
  };
  return [
    {
      date: from,
      documents: 0,
      run: (execute) => execute('importContainerReturns', { counterpartyId: partner.id, rows }),
    },
    transfer(scene, {
      date: to,
      purse: 'cash',
      amount: -deposits,
      purpose: 'container-deposit',
      title: 'Kaucje wypłacone klientom',
    }),
    bill,
    payment(scene, [bill], bill.due),
  ];
}

export function containerReturns(scene: Scene): Step[] {
  const { from: validFrom, to } = scene.period;
  const record = (run: Step['run']): Step => ({ date: validFrom, documents: 0, run });
  const operator = record((execute) => execute('saveCounterparty', OPERATOR));
  const rates = WEEKLY.map(({ channel, material }) =>
    record((execute) =>
      execute('saveContainerRate', {
        validFrom,
        channel,
        material,
        deposit: amountText(DEPOSIT),
        fee: amountText(FEES[channel]),
      }),
    ),
  );
  const months = MONTHS_BACK.map((back) => addMonths(monthOf(to), -back)).filter(
    (month) => month >= monthOf(validFrom),
  );
  return [
    record((execute) => execute('switchModule', { module: 'container-returns', on: true })),
    operator,
    record((execute) =>
      execute('saveSelfBillingAgreement', {
        counterpartyId: idOf(operator),
        role: 'seller',
        validFrom,
      }),
    ),
    ...rates,
    ...months.flatMap((month) => monthSteps(scene, operator, month)),
  ];
}
