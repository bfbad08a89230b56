import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { addMonths, formatDate, monthOf, monthPeriod } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { attempt } from '#shared/core/result';
import { readReportPeriod } from '#shared/domain/devices/typed';
import { useBooks, useSetup } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { notifyDone } from '../../app/notices';
import { DateField } from '../../components/form/DateField';
import { CheckField, FieldRow } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';

/** Opens on last month, whose report is the one that falls due. */
export function PeriodicReportDialog({
  tillId,
  onClose,
}: {
  tillId: Id;
  onClose: () => void;
}): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const { from, to } = monthPeriod(addMonths(monthOf(useSetup().today), -1));
  return (
    <FormDialog
      title={t('devices.periodic.title')}
      size={460}
      initial={{ from: formatDate(from), to: formatDate(to), isSummary: false }}
      submitLabel={t('devices.periodic.print')}
      send={(values) =>
        attempt(async () => {
          const detail = values.isSummary ? 'summary' : 'full';
          await host.printPeriodicReport(companyId, tillId, readReportPeriod(values), detail);
          notifyDone(t('devices.periodic.printed'));
          return { id: tillId };
        })
      }
      onClose={onClose}
    >
      <Text size="sm">{t('devices.periodic.text')}</Text>
      <FieldRow widths="1fr 1fr">
        <DateField name="from" label={t('devices.periodic.from')} first />
        <DateField name="to" label={t('devices.periodic.to')} />
      </FieldRow>
      <CheckField name="isSummary" label={t('devices.periodic.summary')} />
    </FormDialog>
  );
}
