/** Beside the form: the invoice's totals, and what the books will make of them. */
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { HOME_CURRENCY, negate, subtract, sumOf, ZERO, type Amount } from '#shared/core/money';
import type { Booking } from '#shared/domain/documents/booking';
import { cite } from '#shared/domain/documents/document';
import { ACCOUNTS, type AccountNumber } from '#shared/domain/ledger/chart';
import { signedAmount } from '#shared/domain/ledger/postings';
import { costsOfAdvance, ownBookingOf } from '#shared/domain/purchases/booking';
import { deductionOf } from '#shared/domain/purchases/draft-purchase';
import { COST_CATEGORY_DETAILS, type UnissuedPurchase } from '#shared/domain/purchases/purchase';
import type { VatRegister } from '#shared/domain/vat/register';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { TotalsPanel } from '../../components/document/TotalsPanel';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import { effectiveValues } from './effective-values';
import { useOpenAdvances } from './OpenAdvances';
import { isBookable, previewPurchase } from './preview-purchase';
import type { PurchaseValues } from './purchase-values';
import { useCorrected } from './use-corrected';
import { VatDateNote } from './VatDateNote';

function vatIn({ vatRows }: Booking, register: VatRegister): Amount {
  return sumOf(vatRows, (row) => (row.register === register ? row.vat : ZERO));
}

function deductedInFull(purchase: UnissuedPurchase): UnissuedPurchase {
  return { ...purchase, deduction: deductionOf('full', '100') };
}

function Figures({ purchase }: { purchase: UnissuedPurchase }): ReactNode {
  const { t, say, amount } = useWords();
  const earlier = useCorrected(purchase.corrects[0]?.id);
  const booking = ownBookingOf(purchase, earlier);
  const inFull = ownBookingOf(deductedInFull(purchase), earlier.map(deductedInFull));
  const posted = (account: AccountNumber): Amount =>
    sumOf(booking.postings, (posting) =>
      posting.account === account ? signedAmount(posting) : ZERO,
    );
  const deducted = vatIn(booking, 'purchases');
  const figures: [string, Amount][] = [
    [
      t(purchase.employee ? 'purchases.figures.employee' : 'purchases.figures.supplier'),
      booking.debt.amount,
    ],
    [t('purchases.figures.customs'), negate(posted(ACCOUNTS.customs))],
    [t('purchases.figures.selfAssessed'), vatIn(booking, 'sales')],
    [t('purchases.figures.deducted'), deducted],
    [t('purchases.figures.undeducted'), subtract(vatIn(inFull, 'purchases'), deducted)],
    ...Object.values(COST_CATEGORY_DETAILS).map(({ name, account }): [string, Amount] => [
      say(name),
      posted(account),
    ]),
    [t('purchases.figures.advances'), posted(ACCOUNTS.advancesPaid)],
    [t('purchases.figures.deposits'), posted(ACCOUNTS.deposits)],
    [t('purchases.figures.conversion'), posted(ACCOUNTS.conversionDifferences)],
  ];
  return (
    <SmallTable
      columns={[
        { title: t('purchases.figures.title'), untitled: true },
        { title: HOME_CURRENCY, figure: true },
      ]}
      rows={figures
        .filter(([, figure], index) => index === 0 || figure !== 0)
        .map(([label, figure]) => [label, amount(figure)])}
    />
  );
}

/** The totals of such a purchase say all there is to say. */
function isPlain(
  { procedure, currency, deduction, isAdvance, employee, settledAdvances }: UnissuedPurchase,
  isActive: boolean,
): boolean {
  const isUsualVat =
    procedure === 'no-vat' ||
    (procedure === 'domestic' && (deduction.kind === 'full' || !isActive));
  return (
    isUsualVat &&
    currency === HOME_CURRENCY &&
    !isAdvance &&
    !employee &&
    settledAdvances.length === 0
  );
}

export function LivePurchase(): ReactNode {
  const { t } = useWords();
  const setup = useSetup();
  const values = effectiveValues(useWatch() as PurchaseValues, setup.company);
  const settled = (useOpenAdvances(values) ?? [])
    .filter(({ invoice }) => values.advanceIds.includes(invoice.id))
    .map(({ invoice, corrections }) => ({
      advance: cite(invoice),
      costs: costsOfAdvance([invoice, ...corrections]),
    }));
  const earlier = useCorrected(values.correctedId);
  const purchase = previewPurchase(values, setup, settled, earlier);
  return (
    <>
      <TotalsPanel title={t('form.totals')} totals={purchase.totals} currency={purchase.currency} />
      {!isPlain(purchase, setup.company.vatStatus === 'active') && (
        <Panel title={t('purchases.figures.title')}>
          {isBookable(purchase) ? (
            <Figures purchase={purchase} />
          ) : (
            <Text size="sm" c="dimmed">
              {t('purchases.figures.waiting')}
            </Text>
          )}
        </Panel>
      )}
      <VatDateNote values={values} purchase={purchase} corrected={earlier[0]} />
    </>
  );
}
