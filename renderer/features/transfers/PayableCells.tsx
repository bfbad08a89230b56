import { Button, Group, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { phrase } from '#shared/core/phrase';
import { formatIban } from '#shared/domain/counterparties/identifiers';
import { PAYMENT_METHOD_NAMES } from '#shared/domain/money/payment-methods';
import { listingOf, type Listing, type Payable } from '#shared/domain/transfers/payables';
import type { Tone } from '#shared/formats/report/model';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { Status } from '../../components/Status';
import { CounterpartyDialog } from '../counterparties/CounterpartyDialog';

const TONES: Readonly<Record<Listing, Tone>> = {
  listed: 'good',
  exempt: 'muted',
  unlisted: 'bad',
  stale: 'attention',
  unchecked: 'attention',
};

/** A missing account is added in place. */
export function Payee({ payable: { payee, iban } }: { payable: Payable }): ReactNode {
  const { t } = useWords();
  const [isEditing, editing] = useDisclosure();
  const record = useAnswer('counterparty', isEditing ? { id: payee.id } : null);
  return (
    <>
      <Text inherit style={{ overflowWrap: 'anywhere' }}>
        {payee.name}
      </Text>
      {iban === '' ? (
        <Button variant="light" size="compact-xs" onClick={editing.open}>
          {t('transfers.addAccount')}
        </Button>
      ) : (
        <Text size="xs" c="dimmed" style={{ whiteSpace: 'nowrap' }}>
          {formatIban(iban)}
        </Text>
      )}
      {record && <CounterpartyDialog start={record.value} onClose={editing.close} />}
    </>
  );
}

interface Props {
  readonly payable: Payable;
  readonly isLarge: boolean;
  readonly problem: string | undefined;
}

export function PayableNotes({ payable, isLarge, problem }: Props): ReactNode {
  const { t, say } = useWords();
  const { today } = useSetup();
  const { batches, invoice, method, free, iban } = payable;
  const listing = listingOf(payable, today);
  const mark = (text: string, tone: Tone): ReactNode => (
    <Status label={{ ...phrase(text, text), tone }} />
  );
  return (
    <Group gap={4} maw={260}>
      {batches.map(({ id, number }) => (
        <a key={id} href={`#${paths.transferBatch(id)}`}>
          {t('transfers.inBatch', { number })}
        </a>
      ))}
      {free > 0 && (
        <>
          {isLarge && iban !== '' && mark(t(`transfers.listing.${listing}`), TONES[listing])}
          {invoice?.requiresSplit && mark(t('transfers.splitRequired'), 'muted')}
          {invoice?.ksefNumber && mark(t('transfers.hasKsef'), 'muted')}
          {payable.isMarkedPaid && mark(t('inbox.markedPaid'), 'attention')}
          {method !== 'transfer' && mark(say(PAYMENT_METHOD_NAMES[method]), 'muted')}
        </>
      )}
      {problem && (
        <Text size="xs" c="var(--bad)" role="alert">
          {problem}
        </Text>
      )}
    </Group>
  );
}
