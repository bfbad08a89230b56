import { Button, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { CommandInput } from '#shared/books/commands';
import { formatDate, monthOf } from '#shared/core/dates';
import { formatDecimal } from '#shared/core/decimal';
import { compareExactly } from '#shared/core/text';
import { CHANNEL_NAMES, MATERIAL_NAMES } from '#shared/domain/container-returns/return';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { CheckField, FieldRow, NumberField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { typedDecimal } from '../../components/form/typed';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import { CounterpartyPicker } from '../counterparties/CounterpartyPicker';
import { refuseUnpicked } from '../counterparties/unpicked';
import { Allowed } from '../users/Allowed';
import { KindFields } from './KindFields';

type Values = Required<CommandInput<'saveContainerRate'>> & { counterpartyName: string };

export function RateDialog({ rate, onClose }: { rate?: Values; onClose: () => void }): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const blank: Values = {
    id: '',
    counterpartyId: '',
    counterpartyName: '',
    channel: 'machine',
    material: 'plastic',
    validFrom: formatDate(`${monthOf(today)}-01`),
    deposit: '',
    fee: '',
    archived: false,
  };
  return (
    <FormDialog
      title={t(rate ? 'containers.editRate' : 'containers.newRate')}
      initial={rate ?? blank}
      send={(values, options) =>
        refuseUnpicked(values, ['counterparty']) ??
        books.execute('saveContainerRate', values, options)
      }
      onClose={onClose}
    >
      <FieldRow widths="1fr 1fr 1fr">
        <KindFields />
        <DateField name="validFrom" label={t('containers.validFrom')} />
        <NumberField first name="deposit" label={t('containers.deposit')} places={2} />
        <NumberField name="fee" label={t('containers.fee')} places={2} />
      </FieldRow>
      <CounterpartyPicker label={t('containers.partner')} placeholder={t('containers.everyone')} />
      {rate && <CheckField name="archived" label={t('fields.archived')} />}
    </FormDialog>
  );
}

export function Rates(): ReactNode {
  const { t, say, language } = useWords();
  const rates = useAnswer('containerRates', undefined) ?? [];
  const [edited, setEdited] = useState<Values | null>(null);
  const columns = [
    { title: t('containers.validFrom'), width: 110 },
    { title: t('containers.material') },
    { title: t('containers.channel') },
    { title: t('containers.partner') },
    { title: t('containers.deposit'), figure: true },
    { title: t('containers.fee'), figure: true },
    { title: t('fields.status'), figure: true },
    { title: t('common.edit'), untitled: true, figure: true, width: 90 },
  ];
  const rows = rates
    .toSorted((left, right) => compareExactly(right.validFrom, left.validFrom))
    .map((rate) => {
      const values = {
        ...rate,
        counterpartyId: rate.counterpartyId ?? '',
        validFrom: formatDate(rate.validFrom),
        deposit: typedDecimal(rate.deposit, language, 2),
        fee: typedDecimal(rate.fee, language, 2),
      };
      return [
        values.validFrom,
        say(MATERIAL_NAMES[rate.material]),
        say(CHANNEL_NAMES[rate.channel]),
        rate.counterpartyName || t('containers.everyone'),
        formatDecimal(rate.deposit, language, 4),
        formatDecimal(rate.fee, language, 4),
        t(rate.archived ? 'history.archived' : 'settings.inUse'),
        <Allowed key="action">
          <Button key="edit" variant="subtle" size="compact-sm" onClick={() => setEdited(values)}>
            {t('common.edit')}
          </Button>
        </Allowed>,
      ];
    });
  return (
    <Panel>
      <Text size="sm" c="dimmed" mb="sm">
        {t('containers.ratesText')}
      </Text>
      <SmallTable columns={columns} rows={rows} />
      {edited && <RateDialog rate={edited} onClose={() => setEdited(null)} />}
    </Panel>
  );
}
