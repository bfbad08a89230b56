/** A list's filters. They are drawn again only when one of them changes. */
import { NativeSelect } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import type { Filter, ReportQuery } from '#shared/formats/report/model';
import { useWords } from '../../app/i18n';

interface Props {
  readonly filters: readonly Filter[];
  readonly chosen: ReportQuery['filters'];
  readonly onChange: (changes: ReportQuery) => void;
}

export const Filters = memo(function Filters({ filters, chosen, onChange }: Props): ReactNode {
  const { say } = useWords();
  return filters.map(({ key, title, options }) => (
    <NativeSelect
      key={key}
      maw={220}
      aria-label={say(title)}
      value={chosen?.[key] ?? ''}
      data={[
        { value: '', label: say(title) },
        ...options.map(({ value, label }) => ({ value, label: say(label) })),
      ]}
      onChange={(event) => onChange({ filters: { ...chosen, [key]: event.currentTarget.value } })}
    />
  ));
});
