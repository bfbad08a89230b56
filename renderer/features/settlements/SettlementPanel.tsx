/** On a document's page: what it has open, what settled it, and what can be done with the rest. */
import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import { leftToPay } from '#shared/books/documents/status';
import { formatDate } from '#shared/core/dates';
import { formatMoney, HOME_CURRENCY, magnitude, sumOf } from '#shared/core/money';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import { DocumentLink } from '../documents/EffectPanels';
import { Allowed } from '../users/Allowed';
import { useMay } from '../users/use-rights';
import { OffsetButton } from './OffsetButton';
import { SettledWith } from './SettledWith';

interface Props {
  readonly view: DocumentView;
}

function OpenAmount({ view: { entry, document, openItems } }: Props): ReactNode {
  const { t, language, money } = useWords();
  const left = leftToPay(entry);
  const inCurrency = sumOf(openItems, ({ foreign, open }) => foreign?.open ?? open);
  const invoiceLabel = left < 0 ? t('fields.toRefund') : t('documents.leftToPay');
  return (
    <>
      <Group justify="space-between" align="baseline" gap={4}>
        <Text size="sm">{entry.due === undefined ? t('documents.unallocated') : invoiceLabel}</Text>
        <Text size="xl" fw={650} ml="auto" className="figure">
          {formatMoney(magnitude(inCurrency), language, document.currency)}
        </Text>
      </Group>
      {document.currency !== HOME_CURRENCY && left !== 0 && (
        <Text size="xs" c="dimmed" ta="right" mt={-8}>
          {t('documents.inBooks', { amount: money(magnitude(left)) })}
        </Text>
      )}
    </>
  );
}

function Remedies({ view: { entry, openItems } }: Props): ReactNode {
  const { t } = useWords();
  const [item] = openItems;
  if (!item) return null;
  const link = (label: string, path: string): ReactNode => (
    <Button variant="default" size="xs" px={6} onClick={() => navigate(path)}>
      {label}
    </Button>
  );
  const isDebt = entry.due !== undefined && item.open > 0 === item.amount > 0;
  return (
    <>
      <OffsetButton item={item} />
      <Group gap={8} grow>
        {isDebt && link(t('settlements.split'), paths.form('plan', { item: item.itemId }))}
        {entry.due === undefined &&
          link(t('settlements.refund'), paths.form('payment', { settles: entry.id }))}
        {link(t('settlements.writeOffRest'), paths.form('writeOff', { items: item.itemId }))}
      </Group>
    </>
  );
}

function InstalmentsPanel({ view: { instalments } }: Props): ReactNode {
  const { t, amount } = useWords();
  const { today } = useSetup();
  if (!instalments) return null;
  const { parts, plan } = instalments;
  const columns = [
    { title: t('settlements.due') },
    { title: t('fields.amount'), figure: true },
    { title: t('payments.open'), figure: true },
  ];
  const rows = parts.map((part) => [
    <Text key="due" inherit c={part.open > 0 && part.due < today ? 'var(--bad)' : undefined}>
      {formatDate(part.due)}
    </Text>,
    amount(part.amount),
    amount(part.open),
  ]);
  return (
    <Panel title={t('settlements.instalments')} action={plan && <DocumentLink {...plan} />}>
      <SmallTable columns={columns} rows={rows} />
    </Panel>
  );
}

export function SettlementPanel({ view, children }: Props & { children: ReactNode }): ReactNode {
  const { t } = useWords();
  const may = useMay();
  const { entry, settlements, document } = view;
  if (document.kind === 'instalment-plan')
    return (
      <Panel title={t('settlements.planFor')}>
        <DocumentLink {...document.item.document} />
      </Panel>
    );
  const isFinal = entry.voided || document.kind === 'voiding' || document.kind === 'unsettling';
  if (document.effects.openItems.length === 0 || isFinal) return null;
  return (
    <>
      {document.kind === 'keyed-item' && (
        <ActionButton
          hotkey="N"
          need="pay"
          onClick={() => navigate(paths.form('keyedItem', { like: entry.id }))}
        >
          {t('settlements.keyNext')}
        </ActionButton>
      )}
      <Panel title={t('documents.settlement')}>
        <Stack gap={8}>
          {!('cleared' in document) && <OpenAmount view={view} />}
          <SettledWith
            settlements={settlements}
            currency={document.currency}
            canUndo={document.kind !== 'set-off' && may('void')}
          />
          <Allowed need="pay">
            <Remedies view={view} />
          </Allowed>
          {children}
        </Stack>
      </Panel>
      <InstalmentsPanel view={view} />
    </>
  );
}
