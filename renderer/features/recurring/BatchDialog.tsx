/** Issues the invoices one by one, each in a change of its own, and shows a result for each. */
import { Button, Group, Modal, Text } from '@mantine/core';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { PendingInvoice } from '#shared/books/recurring/queries';
import { formatDate } from '#shared/core/dates';
import { formatMoney } from '#shared/core/money';
import type { Result } from '#shared/core/result';
import { formatPeriod } from '#shared/domain/recurring/schedule';
import type { Outcome } from '#shared/formats/journal/change';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { SmallTable } from '../../components/SmallTable';
import { BatchResult } from './BatchResult';
import { issueOne, type TypedRates } from './issuing';

interface Props {
  readonly invoices: readonly PendingInvoice[];
  readonly onClose: () => void;
}

export function BatchDialog({ invoices, onClose }: Props): ReactNode {
  const { t, language } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const [results, setResults] = useState<Readonly<Record<string, Result<Outcome>>>>({});
  const [typedRates, setTypedRates] = useState<TypedRates>({});
  const [isBusy, setBusy] = useState(false);
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  async function issue(
    chosen: readonly PendingInvoice[],
    accepted: readonly string[] = [],
  ): Promise<void> {
    if (running.current) return;
    const run = new AbortController();
    running.current = run;
    setBusy(true);
    for (const invoice of chosen) {
      if (run.signal.aborted) break;
      const result = await issueOne(books, invoice, typedRates, accepted);
      setResults((before) => ({ ...before, [invoice.key]: result }));
    }
    running.current = null;
    setBusy(false);
  }

  const left = invoices.filter(({ key }) => !results[key]?.ok);
  const hasStarted = Object.keys(results).length > 0;
  const progress = { done: String(invoices.length - left.length), all: String(invoices.length) };
  const columns = [
    { title: t('fields.counterparty') },
    { title: t('recurring.period'), width: 190 },
    { title: t('recurring.result'), width: 300 },
  ];
  const rows = invoices.map((invoice) => [
    <div key="buyer">
      {invoice.buyer}
      <Text size="xs" c="dimmed" lineClamp={1}>
        {invoice.subject}
      </Text>
    </div>,
    <div key="period">
      {formatPeriod(invoice, language)}
      <Text size="xs" c="dimmed">
        {`${t('fields.net')} ${formatMoney(invoice.net, language, invoice.currency)}`}
      </Text>
    </div>,
    <BatchResult
      key="result"
      invoice={invoice}
      result={results[invoice.key]}
      typedRates={typedRates}
      onRate={(key, typed) => setTypedRates((before) => ({ ...before, [key]: typed }))}
      onAccept={(codes) => void issue([invoice], codes)}
    />,
  ]);
  return (
    <Modal
      opened
      onClose={onClose}
      title={t('recurring.batch')}
      size={860}
      yOffset="4vh"
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': t('common.close') }}
    >
      <div style={{ maxHeight: '68vh', overflowY: 'auto' }}>
        <SmallTable columns={columns} rows={rows} />
      </div>
      <Group gap="xs" mt="md">
        <Text size="sm" c="dimmed" flex={1} role="status">
          {hasStarted
            ? t('recurring.progress', progress)
            : t('recurring.batchText', { date: formatDate(today) })}
        </Text>
        {left.length > 0 && (
          <Button variant="default" onClick={isBusy ? () => running.current?.abort() : onClose}>
            {t(isBusy ? 'recurring.stop' : 'common.cancel')}
          </Button>
        )}
        <Button
          data-autofocus
          aria-busy={isBusy}
          onClick={({ detail: clicks }) => {
            // The second half of a double click must not close the results unread.
            if (clicks > 1) return;
            if (left.length === 0) onClose();
            else void issue(left);
          }}
        >
          {left.length === 0
            ? t('recurring.done')
            : t(hasStarted ? 'recurring.issueRest' : 'recurring.issue')}
        </Button>
      </Group>
    </Modal>
  );
}
