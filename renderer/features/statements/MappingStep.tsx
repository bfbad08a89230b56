import { Button, Group, NativeSelect, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { HOME_CURRENCY } from '#shared/core/money';
import { CURRENCIES } from '#shared/domain/currencies/currencies';
import { COLUMN_ROLE_NAMES, COLUMN_ROLES } from '#shared/formats/bank-csv/mapping';
import type { ColumnMapping, CsvOutline } from '#shared/formats/bank-csv/mapping';
import { useWords } from '../../app/i18n';
import { optionsOf } from '../../components/form/fields';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';

const DATE_ORDERS = ['', 'day-first', 'month-first'] as const;

interface Props {
  readonly outline: CsvOutline;
  readonly onMapped: (mapping: ColumnMapping) => void;
}

/** A row for each of the file's columns, so that a wide file needs no scrolling sideways. */
export function MappingStep({ outline: { header, rows, guess }, onMapped }: Props): ReactNode {
  const { t, say } = useWords();
  const [mapping, setMapping] = useState(guess);
  const width = Math.max(header.length, ...rows.map((cells) => cells.length));
  const roles = [
    { value: '', label: t('statements.unused') },
    ...optionsOf(COLUMN_ROLES, (role) => say(COLUMN_ROLE_NAMES[role])),
  ];
  function assign(position: number, role: string): void {
    const others = Object.entries(mapping.columns).filter(([, place]) => place !== position);
    const columns = Object.fromEntries(
      role === '' ? others : [...others, [role, position] as const],
    );
    setMapping({ ...mapping, columns });
  }
  const lines = Array.from({ length: width }, (_, position) => {
    const name = header[position] || t('statements.column', { position: String(position + 1) });
    const samples = rows.flatMap((cells) => cells[position] || []).slice(0, 3);
    return [
      <b key="name">{name}</b>,
      <Text key="samples" size="sm" c="dimmed" lineClamp={1} style={{ overflowWrap: 'anywhere' }}>
        {samples.join('  ·  ')}
      </Text>,
      <NativeSelect
        key="role"
        aria-label={name}
        autoFocus={position === 0}
        data={roles}
        value={COLUMN_ROLES.find((role) => mapping.columns[role] === position) ?? ''}
        onChange={({ currentTarget }) => assign(position, currentTarget.value)}
      />,
    ];
  });
  const columns = [
    { title: t('statements.layoutColumns'), width: 220 },
    { title: t('statements.sample') },
    { title: t('statements.role'), width: 270 },
  ];
  return (
    <div>
      <Panel title={t('statements.mapping')}>
        <Text size="sm" mb="xs">
          {t('statements.mappingText')}
        </Text>
        <SmallTable columns={columns} rows={lines} />
        <Group align="end" mt="sm">
          <NativeSelect
            label={t('statements.dateOrder')}
            data={optionsOf(DATE_ORDERS, (order) => t(`statements.dateOrders.${order || 'shown'}`))}
            value={mapping.dateOrder ?? ''}
            onChange={({ currentTarget: { value } }) =>
              setMapping({
                ...mapping,
                dateOrder: DATE_ORDERS.find((one) => one === value) || undefined,
              })
            }
          />
          <NativeSelect
            label={t('statements.fileCurrency')}
            data={[...CURRENCIES]}
            value={mapping.currency ?? HOME_CURRENCY}
            onChange={({ currentTarget }) =>
              setMapping({ ...mapping, currency: currentTarget.value })
            }
          />
          <Button ml="auto" onClick={() => onMapped(mapping)}>
            {t('statements.next')}
          </Button>
        </Group>
      </Panel>
    </div>
  );
}
