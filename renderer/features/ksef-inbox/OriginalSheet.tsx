/** An e-invoice from its file, and what the books know of that file. */
import { Alert, Anchor, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { readOriginal, type Original } from '#shared/books/ksef-inbox/original';
import { formatDate } from '#shared/core/dates';
import { formatMoney } from '#shared/core/money';
import {
  legalNumberOf,
  receivedDateOf,
  type ReceivedInvoice,
} from '#shared/domain/ksef-inbox/received';
import { printEInvoice } from '#shared/formats/e-invoice/print';
import { safeFileName } from '#shared/formats/file-name';
import type { DocumentPrint } from '#shared/formats/print/model';
import { WORDINGS } from '#shared/formats/print/wording';
import { useBooks, useSetup } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { deliver } from '../../app/output/deliver';
import { DocumentSheet } from '../../components/document/DocumentSheet';
import { Panel } from '../../components/Page';

/** Undefined at first, and null if the file is not on this desk. */
function useOriginal(hash: string): Original | null | undefined {
  const { companyId } = useBooks();
  return useQuery({
    queryKey: ['eInvoiceFile', companyId, hash],
    queryFn: () => readOriginal({ host, companyId }, hash).catch(() => null),
    structuralSharing: false,
  }).data;
}

export function useOriginalPrint(
  received: ReceivedInvoice,
  voided = false,
): DocumentPrint | null | undefined {
  const { language } = useWords();
  const { demo } = useSetup().company;
  const original = useOriginal(received.id);
  if (original === undefined) return undefined;
  const setting = { wording: WORDINGS[language], demo, voided };
  return original?.invoice ? printEInvoice(original.invoice, received, setting) : null;
}

interface SheetProps {
  readonly received: ReceivedInvoice;
  readonly voided?: boolean;
  /** Stands in for a file that is not at hand. */
  readonly children?: ReactNode;
}

export function OriginalSheet({ received, voided, children }: SheetProps): ReactNode {
  const { t } = useWords();
  const print = useOriginalPrint(received, voided);
  if (print === undefined) return null;
  if (print) return <DocumentSheet print={print} />;
  return (
    <>
      {received.terms && <Alert color="yellow">{t('inbox.fileMissing')}</Alert>}
      {children}
    </>
  );
}

export function FilePanel({
  received,
  children,
}: {
  received: ReceivedInvoice;
  children?: ReactNode;
}): ReactNode {
  const { t, language } = useWords();
  const original = useOriginal(received.id);
  const { ksef, terms } = received;
  // Named as KSeF names it, so that dropping it in again brings its number too.
  const name = safeFileName(legalNumberOf(received) || (terms?.number ?? received.id), 'xml');
  const save = original && (
    <Anchor
      component="button"
      type="button"
      size="sm"
      onClick={() => void deliver('save', name, original.bytes).catch(notifyFailure)}
    >
      {t('inbox.saveXml')}
    </Anchor>
  );
  return (
    <Panel title={t('inbox.eInvoice')} action={save}>
      <Stack gap={6} style={{ overflowWrap: 'anywhere' }}>
        <Text size="xs" c={ksef ? undefined : 'dimmed'}>
          {ksef?.number ?? t('inbox.fromFile')}
        </Text>
        {terms?.side !== 'sale' && (
          <div>
            {t('inbox.received')}: {formatDate(receivedDateOf(received))}
          </div>
        )}
        {children}
        {terms && terms.paid > 0 && (
          <Text size="xs" c="dimmed">
            {t('inbox.paid', { amount: formatMoney(terms.paid, language, terms.currency) })}
          </Text>
        )}
      </Stack>
    </Panel>
  );
}
