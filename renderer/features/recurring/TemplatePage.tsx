import { Button, Stack } from '@mantine/core';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { HOME_CURRENCY } from '#shared/core/money';
import { CURRENCIES } from '#shared/domain/currencies/currencies';
import { RECURRING_PROCEDURES } from '#shared/domain/recurring/template';
import { rateOfProcedure, SALE_PROCEDURE_NAMES } from '#shared/domain/sales/procedures';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { goBack, navigate, openingParameters } from '../../app/navigation';
import { notifyDone, notifyFailure } from '../../app/notices';
import { paths, type PageProps } from '../../app/paths';
import { withoutBlankLines } from '../../components/form/blank-lines';
import { CommandForm, FormProblems, SubmitButton } from '../../components/form/CommandForm';
import { CheckField, FieldRow, optionsOf, SelectField } from '../../components/form/fields';
import { newFormId } from '../../components/form/form-id';
import { useStash } from '../../components/form/use-stash';
import { useUntouched } from '../../components/form/use-untouched';
import { Columns, Page, Panel } from '../../components/Page';
import { NotFound } from '../../components/PageFailure';
import { CounterpartyPicker, useCounterparty } from '../counterparties/CounterpartyPicker';
import { refuseUnpicked } from '../counterparties/unpicked';
import { isBlankLine } from '../documents/line-values';
import { PricingSwitch } from '../sales/PricingSwitch';
import { SalesLines } from '../sales/SalesLines';
import { openTemplate, type OpenedTemplate } from './template-values';
import { TemplateAside } from './TemplateAside';
import { ScheduleFields, TermsFields } from './TemplateFields';

function TemplateForm({ values: initial, taken }: OpenedTemplate): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const [commandId] = useState(newFormId);
  const form = useForm({ defaultValues: initial });
  const forget = useStash(form, `${books.companyId} template ${initial.id}`, initial);
  const save = useUntouched(initial);
  const [pricing, procedure, currency, buyerId] = useWatch({
    control: form.control,
    name: ['pricing', 'procedure', 'currency', 'counterpartyId'],
  });
  const buyer = useCounterparty(buyerId) ?? { kind: 'firm', taxId: '' };
  const isNew = initial.id === '';
  const onDone = (): void => {
    forget();
    notifyDone(t('recurring.saved'));
    navigate(paths.recurringList('templates'), { replace: true });
  };
  const cancel = (): void => {
    forget();
    goBack(paths.recurringList('templates'));
  };
  const actions = (
    <>
      {!isNew && <CheckField name="paused" label={t('recurring.paused')} />}
      <Button variant="default" ml="sm" onClick={cancel}>
        {t('common.cancel')}
      </Button>
      <SubmitButton>{t('common.save')}</SubmitButton>
    </>
  );
  return (
    <CommandForm
      form={form}
      send={(values, accepted) =>
        refuseUnpicked(values, ['recipient', 'payer']) ??
        withoutBlankLines('lines', values.lines, isBlankLine, (lines) =>
          save(values, (untouched) =>
            books.execute(
              'saveRecurringTemplate',
              { ...values, lines },
              { commandId, accepted, untouched },
            ),
          ),
        )
      }
      onDone={onDone}
    >
      <Page title={t(isNew ? 'recurring.new' : 'recurring.edit')} actions={actions}>
        <FormProblems />
        <Columns aside={<TemplateAside taken={taken} />}>
          <Panel>
            <Stack gap={10}>
              <FieldRow widths="1fr 190px 90px">
                <CounterpartyPicker
                  first={initial.counterpartyId === ''}
                  label={t('sales.buyer')}
                />
                <SelectField
                  name="procedure"
                  label={t('recurring.procedure')}
                  options={optionsOf(RECURRING_PROCEDURES, (one) => say(SALE_PROCEDURE_NAMES[one]))}
                />
                <SelectField
                  name="currency"
                  label={t('recurring.currency')}
                  options={optionsOf(CURRENCIES, (code) => code)}
                />
              </FieldRow>
              <ScheduleFields />
            </Stack>
          </Panel>
          <Panel title={t('form.lines')} action={<PricingSwitch />}>
            <SalesLines
              pricing={pricing}
              saleDate={today}
              procedure={procedure}
              procedureRate={rateOfProcedure(procedure, buyer)}
              exchangeRate={currency === HOME_CURRENCY ? '1' : null}
            />
          </Panel>
          <Panel>
            <TermsFields />
          </Panel>
        </Columns>
      </Page>
    </CommandForm>
  );
}

export function TemplatePage({ params }: PageProps): ReactNode {
  const { language } = useWords();
  const books = useBooks();
  const setup = useSetup();
  const [opened, setOpened] = useState<OpenedTemplate | null>();
  const open = useEffectEvent(() => {
    const id = params.id === 'new' ? null : (params.id ?? null);
    const invoiceId = openingParameters().get('invoice');
    return openTemplate({ id, invoiceId }, books, setup, language);
  });
  useEffect(() => void open().then(setOpened, notifyFailure), []);
  if (opened === null) return <NotFound />;
  return opened && <TemplateForm {...opened} />;
}
