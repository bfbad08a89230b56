/** What can follow a pro forma or an advance invoice, on its page. */
import { Button, Group, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import { formatMoney, sumOf, type Amount } from '#shared/core/money';
import { isSale } from '#shared/domain/documents/document';
import { leftOfOrder, totalsOfParts } from '#shared/domain/sales/advances';
import { latestOf, type SalesDocument } from '#shared/domain/sales/invoice';
import { isDelivered } from '#shared/domain/sales/order';
import { totalsOfLines } from '#shared/domain/sales/sale-state';
import { sumTotals } from '#shared/domain/vat/calculator';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Panel } from '../../components/Page';
import type { SaleType } from './kinds';
import { ProFormaDialog } from './ProFormaDialog';

function follow(id: string, type: SaleType): void {
  navigate(paths.form('invoice', { follows: id, type }));
}

function ProFormaSteps({ proForma }: { proForma: SalesDocument }): ReactNode {
  const { t } = useWords();
  const [isInvoicing, invoicing] = useDisclosure();
  const { id, procedure } = proForma;
  return (
    <Panel title={t('proFormas.next')}>
      <Stack gap={8}>
        <Text size="xs" c="dimmed">
          {t('proFormas.noEffects')}
        </Text>
        <ActionButton main hotkey="F" onClick={invoicing.open}>
          {t('sales.issue')}
        </ActionButton>
        <Button variant="default" onClick={() => follow(id, 'invoice')}>
          {t('proFormas.changeFirst')}
        </Button>
        {procedure !== 'intra-eu-supply' && (
          <Button variant="default" onClick={() => follow(id, 'advance')}>
            {t('proFormas.toAdvance')}
          </Button>
        )}
      </Stack>
      {isInvoicing && <ProFormaDialog proForma={proForma} onClose={invoicing.close} />}
    </Panel>
  );
}

function AdvanceSteps({ id }: { id: string }): ReactNode {
  const { t, language } = useWords();
  const standing = useAnswer('advanceStanding', { id });
  if (!standing) return null;
  const { history, order, finals, deducted, left } = standing;
  const advances = order.flatMap((advance) => latestOf(advance).wholeTotals);
  const latest = latestOf(order.at(-1) ?? history);
  const ordered = totalsOfLines(latest);
  const takesMore =
    sumTotals(leftOfOrder(ordered, advances, finals)).gross > 0 &&
    !isDelivered(latest.lines, finals);
  const open = sumTotals(left.totals).gross;
  const figures: [string, Amount][] = [
    [t('advances.order'), sumTotals(ordered).gross],
    [t('advances.all'), sumOf(advances, ({ gross }) => gross)],
    [t('advances.this'), sumTotals(latestOf(history).wholeTotals).gross],
    [t('advances.deducted'), sumTotals(totalsOfParts(deducted)).gross],
    [t('advances.open'), open],
  ];
  return (
    <Panel title={t('advances.title')}>
      <Stack gap={4}>
        {figures.map(([label, amount], index) => (
          <Group
            key={label}
            justify="space-between"
            wrap="nowrap"
            fw={index === figures.length - 1 ? 650 : undefined}
          >
            <span>{label}</span>
            <span className="figure">
              {formatMoney(amount, language, history.invoice.currency)}
            </span>
          </Group>
        ))}
        {open > 0 && (
          <Stack gap={8} mt={8}>
            <ActionButton main hotkey="F" onClick={() => follow(history.invoice.id, 'final')}>
              {t('advances.toFinal')}
            </ActionButton>
            {takesMore && (
              <Button variant="default" onClick={() => follow(history.invoice.id, 'advance')}>
                {t('advances.toNext')}
              </Button>
            )}
          </Stack>
        )}
      </Stack>
    </Panel>
  );
}

export function NextSteps({ view: { document, entry } }: { view: DocumentView }): ReactNode {
  if (!isSale(document)) return null;
  if (document.form === 'advance') return <AdvanceSteps id={document.id} />;
  return (
    document.kind === 'pro-forma' &&
    !entry.voided &&
    !entry.followed && <ProFormaSteps proForma={document} />
  );
}
