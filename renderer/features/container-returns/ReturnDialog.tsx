import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { formatDate } from '#shared/core/dates';
import type { Channel } from '#shared/domain/container-returns/return';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyDone } from '../../app/notices';
import { CheckField, FieldRow, NumberField, TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { CounterpartyPicker } from '../counterparties/CounterpartyPicker';
import { KindFields } from './KindFields';

function SourceField(): ReactNode {
  const { t } = useWords();
  const channel = useWatch({ name: 'channel' }) as Channel;
  return <TextField name="source" label={t(`containers.sources.${channel}`)} />;
}

export function ReturnDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const initial = {
    counterpartyId: '',
    counterpartyName: '',
    site: '',
    channel: 'manual',
    material: 'plastic',
    source: '',
    productCode: '',
    count: '',
    arrivedAt: formatDate(today),
    rejected: false,
  };
  return (
    <FormDialog
      title={t('containers.newReturn')}
      initial={initial}
      send={(values, options) =>
        books.execute(
          'recordContainerReturn',
          { ...values, rejected: String(values.rejected) },
          options,
        )
      }
      onClose={(outcome) => {
        if (outcome) notifyDone(t('containers.recorded'));
        onClose();
      }}
    >
      <FieldRow widths="2fr 1fr">
        <CounterpartyPicker first label={t('containers.partner')} />
        <TextField name="site" label={t('containers.site')} />
      </FieldRow>
      <FieldRow widths="1fr 1fr 1fr">
        <KindFields />
        <SourceField />
      </FieldRow>
      <FieldRow widths="1fr 1fr 1fr">
        <TextField name="productCode" label={t('containers.productCode')} />
        <NumberField name="count" label={t('containers.count')} />
        <TextField
          name="arrivedAt"
          label={t('containers.arrivedAt')}
          placeholder={t('containers.momentHint')}
        />
      </FieldRow>
      <CheckField name="rejected" label={t('containers.rejected')} />
    </FormDialog>
  );
}
