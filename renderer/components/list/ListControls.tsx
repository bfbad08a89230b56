import { Box, NativeSelect } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import type { Layout, ReportQuery } from '#shared/formats/report/model';
import { useWords } from '../../app/i18n';
import { ExportMenu } from './ExportMenu';
import { PeriodPicker } from './PeriodPicker';

interface Props extends Pick<ReportQuery, 'from' | 'to' | 'filters'> {
  readonly layout: Layout;
  readonly onChange: (changes: ReportQuery) => void;
  readonly readReport: () => Promise<string>;
}

/** Everything on a list's toolbar but the search box, which alone changes with each keystroke. */
export const ListControls = memo(function ListControls({
  layout,
  from,
  to,
  filters,
  onChange,
  readReport,
}: Props): ReactNode {
  const { t, say } = useWords();
  return (
    <>
      {layout.period !== 'none' && (
        <PeriodPicker
          asOf={layout.period === 'as-of'}
          period={{ from, to }}
          onChange={(period) => onChange({ from: period.from, to: period.to })}
        />
      )}
      {layout.filters.map(({ key, title, options }) => (
        <NativeSelect
          key={key}
          maw={220}
          aria-label={say(title)}
          value={filters?.[key] ?? ''}
          data={[
            { value: '', label: say(title) },
            ...options.map(({ value, label }) => ({ value, label: say(label) })),
          ]}
          onChange={(event) =>
            onChange({ filters: { ...filters, [key]: event.currentTarget.value } })
          }
        />
      ))}
      <Box flex={1} />
      <ExportMenu
        label={t('list.export')}
        fileName={[say(layout.title), from, to].filter(Boolean).join(' ')}
        readReport={readReport}
      />
    </>
  );
});
