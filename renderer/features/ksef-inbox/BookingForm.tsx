/** The few things that an e-invoice cannot say, and what booking it would do. */
import { Stack, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { useRef, useState, type ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import type { Outlook, Typed } from '#shared/books/ksef-inbox/queries';
import { formatDate } from '#shared/core/dates';
import { formatDecimal } from '#shared/core/decimal';
import { formatMoney, HOME_CURRENCY } from '#shared/core/money';
import { ITEM_KINDS } from '#shared/domain/items/item';
import { exchangeEventsOf } from '#shared/domain/ksef-inbox/booking';
import { mayBeAtTill, type InvoiceTerms } from '#shared/domain/ksef-inbox/terms';
import { COST_CATEGORIES, COST_CATEGORY_DETAILS } from '#shared/domain/purchases/purchase';
import { DEDUCTION_KINDS, DEDUCTION_NAMES } from '#shared/domain/purchases/purchase';
import { MARGIN } from '#shared/domain/vat/rates';
import type { Outcome } from '#shared/formats/journal/change';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { CommandForm, FormProblems, SubmitButton } from '../../components/form/CommandForm';
import { DateField } from '../../components/form/DateField';
import { CheckField, NumberField, optionsOf, SelectField } from '../../components/form/fields';
import { newFormId } from '../../components/form/form-id';
import { Panel } from '../../components/Page';
import { ExchangeRateField } from '../currencies/ExchangeRateField';
import { DocumentLink, VatPanel } from '../documents/EffectPanels';
import { ProblemList } from '../statements/ProblemList';

interface Props {
  readonly id: string;
  readonly terms: InvoiceTerms;
  readonly proposed: Outlook;
  readonly onDone: (outcome: Outcome) => void;
}

const NO_RATE = { value: '', date: '', table: '' };

function initialValues({ choices }: Outlook): Typed {
  return {
    category: choices?.category ?? 'services',
    deduction: choices?.deduction.kind ?? 'full',
    deductionPercent: choices?.deduction.kind === 'partial' ? choices.deduction.percent : '',
    revenue: choices?.revenue ?? 'service',
    marginCost: '',
    vatDate: '',
    booksAdjustment: false,
    isAtTill: choices?.isAtTill ?? false,
    vatExchangeRate: NO_RATE,
    incomeTaxExchangeRate: NO_RATE,
  };
}

function CostFields({ keepsDeduction }: Pick<Outlook, 'keepsDeduction'>): ReactNode {
  const { t, say } = useWords();
  const { vatStatus, regime } = useSetup().company;
  const isPartial = useWatch({ name: 'deduction' }) === 'partial';
  const categories = optionsOf(COST_CATEGORIES, (category) => {
    const { name, account } = COST_CATEGORY_DETAILS[category];
    return regime === 'ledger' ? `${say(name)} (${account})` : say(name);
  });
  return (
    <>
      <SelectField name="category" label={t('purchases.category')} options={categories} />
      {vatStatus === 'active' && (
        <SelectField
          name="deduction"
          label={t('purchases.deduction')}
          disabled={keepsDeduction}
          options={optionsOf(DEDUCTION_KINDS, (kind) => say(DEDUCTION_NAMES[kind]))}
        />
      )}
      {isPartial && !keepsDeduction && (
        <NumberField name="deductionPercent" label={t('purchases.deductionPercent')} />
      )}
    </>
  );
}

function RateFields({ terms }: Pick<Props, 'terms'>): ReactNode {
  const { t, language } = useWords();
  const { currency, exchangeRate } = terms;
  const events = exchangeEventsOf(terms);
  const field = (use: keyof typeof events): ReactNode => (
    <ExchangeRateField
      name={`${use}ExchangeRate`}
      label={t(`purchases.exchangeRates.${use}`)}
      currency={currency}
      eventDate={events[use]}
    />
  );
  return (
    <>
      {exchangeRate === null ? (
        field('vat')
      ) : (
        <Text size="xs" c="dimmed">
          {t('inbox.ownRate', { rate: formatDecimal(exchangeRate, language, 4) })}
        </Text>
      )}
      {(exchangeRate !== null || events.vat !== events.incomeTax) && field('incomeTax')}
    </>
  );
}

function ChoiceFields({ terms, outlook }: { terms: InvoiceTerms; outlook: Outlook }): ReactNode {
  const { t, language } = useWords();
  const { vatStatus } = useSetup().company;
  const { side, totals, currency, adjustment, party } = terms;
  const { model, related, counterpartyId, preview, keepsRates } = outlook;
  const cited = related.length > 0 ? related : model ? [model] : [];
  const amount = formatMoney(adjustment, language, currency);
  return (
    <>
      {side === 'purchase' ? (
        <CostFields {...outlook} />
      ) : (
        <SelectField
          name="revenue"
          label={t('inbox.revenue')}
          options={optionsOf(ITEM_KINDS, (kind) => t(`inbox.revenues.${kind}`))}
        />
      )}
      {side === 'sale' && totals.some(({ rate }) => rate === MARGIN) && (
        <NumberField name="marginCost" places={2} label={t('inbox.marginCost')} />
      )}
      {vatStatus === 'active' && (
        <DateField
          name="vatDate"
          label={t('purchases.vatDate')}
          placeholder={preview ? formatDate(preview.vatDate) : undefined}
        />
      )}
      {currency !== HOME_CURRENCY && !keepsRates && <RateFields terms={terms} />}
      {mayBeAtTill(terms) && <CheckField name="isAtTill" label={t('inbox.isAtTill')} />}
      {adjustment !== 0 && (
        <CheckField name="booksAdjustment" label={t('inbox.booksAdjustment', { amount })} />
      )}
      <Text size="xs" c="dimmed" component="div">
        {counterpartyId === null && <div>{t('inbox.newParty', { name: party.name })}</div>}
        {cited.map((one) => (
          <div key={one.id} data-sentence>
            {t(related.length > 0 ? 'inbox.related' : 'inbox.like')} <DocumentLink {...one} />
          </div>
        ))}
      </Text>
    </>
  );
}

export function BookingForm({ id, terms, proposed, onDone }: Props): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const [commandId] = useState(newFormId);
  const form = useForm({ defaultValues: initialValues(proposed) });
  const choices = useWatch({ control: form.control });
  const outlook = useAnswer('eInvoice', { id, choices })?.outlook ?? proposed;
  const { same, preview } = outlook;
  const warnings = outlook.problems.filter(({ warning }) => warning);
  const fields = useRef<HTMLDivElement>(null);
  // The cursor starts outside the form, so that the page's letter keys work.
  useHotkeys([['mod+Enter', () => fields.current?.closest('form')?.requestSubmit()]]);
  // The warnings stand right above the button, so pressing it accepts them.
  const shown = warnings.map(({ code }) => code);
  return (
    <>
      <Panel title={t('inbox.howToBook')}>
        <CommandForm
          form={form}
          send={(values, accepted) =>
            books.execute(
              'bookEInvoice',
              { id, ...values },
              { commandId, accepted: [...shown, ...accepted] },
            )
          }
          onDone={onDone}
        >
          <Stack ref={fields} gap={8}>
            <FormProblems />
            {same ? (
              <div data-sentence>
                {t('inbox.same')} <DocumentLink {...same} />
              </div>
            ) : (
              <ChoiceFields terms={terms} outlook={outlook} />
            )}
            <ProblemList problems={warnings} isWhole />
            <SubmitButton>{t(same ? 'inbox.join' : 'inbox.book')}</SubmitButton>
          </Stack>
        </CommandForm>
      </Panel>
      {preview && <VatPanel view={{ document: preview }} />}
    </>
  );
}
