import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { RecordVersion } from '#shared/books/records/records';
import { formatDate, localDate } from '#shared/core/dates';
import { useWords } from '../app/i18n';
import { SmallTable } from './SmallTable';

export function formatMoment(at: string): string {
  const moment = new Date(at);
  return `${formatDate(localDate(moment))} ${moment.toTimeString().slice(0, 5)}`;
}

const CLEARED = ': –';

/** "City: Łódź" for each field that a version set. A field that it left alone is undefined. */
export function describeFields(
  fields: readonly [label: string, value: string | number | false | null | undefined][],
): string[] {
  return fields.flatMap(([label, value]) => {
    if (value === undefined) return [];
    return [value || value === 0 ? `${label}: ${value}` : label + CLEARED];
  });
}

interface Props<Value> {
  readonly versions: readonly RecordVersion<Value>[];
  /** Words for each changed field, such as "City: Łódź". */
  readonly describe: (fields: Partial<Value>) => string[];
}

/** Who changed a record, when, and to what. */
export function RecordHistory<Value>({ versions, describe }: Props<Value>): ReactNode {
  const { t } = useWords();
  const rows = versions.map(({ at, author, fields }, index) => [
    formatMoment(at),
    author,
    <Text key="change" size="sm" style={{ overflowWrap: 'anywhere' }}>
      {index === 0 && `${t('history.created')} · `}
      {describe(fields)
        .filter((words) => index > 0 || !words.endsWith(CLEARED))
        .join(' · ')}
    </Text>,
  ]);
  const columns = [
    { title: t('history.when'), width: 135 },
    { title: t('history.who'), width: 110 },
    { title: t('history.what') },
  ];
  return <SmallTable columns={columns} rows={rows.toReversed()} />;
}
