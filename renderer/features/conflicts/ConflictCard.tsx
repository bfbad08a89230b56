import { Anchor, Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ConflictView } from '#shared/books/conflicts/queries';
import { formatDate } from '#shared/core/dates';
import { formatMoney } from '#shared/core/money';
import type { Side } from '#shared/domain/conflicts/conflict';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { Panel } from '../../components/Page';
import { formatMoment } from '../../components/RecordHistory';
import { SmallTable } from '../../components/SmallTable';
import { useMay } from '../users/use-rights';
import type { Decisions } from './use-decisions';

const MOST_SIDES = 12;
const PATHS = {
  document: paths.document,
  counterparty: paths.counterparty,
  batch: paths.transferBatch,
};

function Sides({ sides }: { sides: readonly Side[] }): ReactNode {
  const { t, say, language } = useWords();
  if (sides.length === 0) return null;
  const rows = sides.slice(0, MOST_SIDES).map(({ link, what, date, money, desk, author, at }) => [
    link ? (
      <Anchor key="what" href={`#${PATHS[link.to](link.id)}`} inherit>
        {say(what)}
      </Anchor>
    ) : (
      say(what)
    ),
    date && formatDate(date),
    money && formatMoney(money.amount, language, money.currency),
    say(desk),
    [formatMoment(at), author].filter(Boolean).join(', '),
  ]);
  const columns = [
    { title: t('conflicts.entry') },
    { title: t('fields.date'), width: 95 },
    { title: t('conflicts.amount'), figure: true, width: 120 },
    { title: t('conflicts.desk'), width: 160 },
    { title: t('conflicts.entered'), width: 200 },
  ];
  const further = String(sides.length - MOST_SIDES);
  return (
    <SmallTable
      columns={columns}
      rows={rows}
      total={sides.length > MOST_SIDES ? [t('conflicts.further', { total: further })] : undefined}
    />
  );
}

interface Props {
  readonly conflict: ConflictView;
  /** The open ones of its kind that propose the same remedy. Null once it is acknowledged. */
  readonly alike: readonly ConflictView[] | null;
  readonly decisions: Decisions;
}

export function ConflictCard({ conflict, alike, decisions }: Props): ReactNode {
  const { t, say } = useWords();
  const may = useMay();
  const { id, title, text, sides, remedies, needsRemedy } = conflict;
  const [proposed] = remedies;
  const action = (
    label: string,
    onClick: () => void,
    variant = 'default',
    isAllowed = true,
  ): ReactNode => (
    <Button
      key={label}
      size="xs"
      variant={variant}
      disabled={decisions.isBusy || !isAllowed}
      onClick={onClick}
    >
      {label}
    </Button>
  );
  const choices = alike && (
    <>
      {remedies.map(({ name, label, right }, index) =>
        action(
          say(label),
          () => decisions.resolve([id], name),
          index === 0 ? 'filled' : 'default',
          may(right),
        ),
      )}
      {!needsRemedy && action(t('conflicts.acknowledge'), () => decisions.acknowledge(id, true))}
      {proposed &&
        alike.length > 1 &&
        action(
          t('conflicts.forAll', { total: String(alike.length) }),
          () =>
            decisions.resolve(
              alike.map((one) => one.id),
              proposed.name,
            ),
          'subtle',
          may(proposed.right),
        )}
    </>
  );
  return (
    <Panel title={say(title)}>
      <Stack gap="sm">
        <Text size="sm">{say(text)}</Text>
        <Sides sides={sides} />
        {may('resolve-conflicts') && (
          <Group gap="xs">
            {choices ?? action(t('conflicts.reopen'), () => decisions.acknowledge(id, false))}
          </Group>
        )}
      </Stack>
    </Panel>
  );
}
