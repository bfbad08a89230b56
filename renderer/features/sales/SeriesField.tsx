import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { parseDate } from '#shared/core/dates';
import type { SeriesKind } from '#shared/domain/numbering/series';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { SelectField } from '../../components/form/fields';

/** The number that the document will get. It is a choice only if the desk has several series. */
export function SeriesField({ kind }: { kind: SeriesKind }): ReactNode {
  const { t } = useWords();
  const date = parseDate(useWatch({ name: 'issueDate' }) as string) ?? undefined;
  const usable = (useAnswer('series', { date }) ?? [])
    .filter((series) => series.kind === kind && series.onThisDesk && !series.archived)
    .sort((left, right) => Number(right.preferred) - Number(left.preferred));
  const label = t('sales.nextNumber');
  if (usable.length <= 1)
    return (
      <TextInput
        label={label}
        variant="filled"
        readOnly
        tabIndex={-1}
        value={usable[0]?.nextNumber ?? ''}
      />
    );
  // The first is the usual series, which the books also take when none is named.
  const options = usable.map(({ id, nextNumber }, index) => ({
    value: index === 0 ? '' : id,
    label: nextNumber,
  }));
  return <SelectField name="seriesId" label={label} options={options} />;
}
