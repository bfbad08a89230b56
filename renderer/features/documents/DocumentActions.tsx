import { ActionIcon, Menu } from '@mantine/core';
import { useDisclosure, useHotkeys } from '@mantine/hooks';
import {
  IconBan,
  IconCopy,
  IconDots,
  IconDownload,
  IconMail,
  IconPrinter,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import { isTillDocument, isVoidableAtTill } from '#shared/domain/till/documents';
import { isImportedSale, isOwnPurchase, VOIDABLE_KINDS } from '#shared/domain/documents/voiding';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import type { Delivery } from '../../app/output/deliver';
import { outputDocuments } from '../../app/output/output';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { SendMailDialog } from '../mail/SendMailDialog';
import { MakeRecurringItem } from '../recurring/MakeRecurringItem';
import { Allowed } from '../users/Allowed';
import { useMay } from '../users/use-rights';
import { PrintLanguageChoice } from './PrintLanguageChoice';
import { VoidDialog } from './VoidDialog';

export function DocumentActions({ view }: { view: DocumentView }): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const may = useMay();
  const [isVoiding, voiding] = useDisclosure();
  const [isMailing, mailing] = useDisclosure();
  const { entry, document } = view;
  const { id, kind, number } = entry;
  const output = (delivery: Delivery): void =>
    outputDocuments(books, [id], document.number, delivery);
  useHotkeys([['mod+P', () => output('print')]]);

  const isAtTill = isTillDocument(document) && isVoidableAtTill(document);
  const isImported = isImportedSale(document);
  const isSale = (kind === 'sales-invoice' || kind === 'sales-correction') && !isImported;
  const isLivePurchase = kind === 'purchase-invoice' && !entry.voided;
  const canBePaid = entry.due !== undefined && entry.open !== 0;
  // Its main action, the invoice that follows it, stands beside the sheet.
  const leadsOn = (kind === 'pro-forma' || entry.variant === 'advance') && !entry.followed;
  const copyForm =
    ((kind === 'sales-invoice' || kind === 'pro-forma') && !isImported && 'invoice') ||
    (kind === 'purchase-invoice' && 'purchase');
  return (
    <>
      {!isImported && <PrintLanguageChoice document={document} />}
      <ActionButton
        hotkey="D"
        icon={IconDownload}
        main={!canBePaid && !leadsOn}
        onClick={() => output('save')}
      >
        PDF
      </ActionButton>
      {(isSale || isLivePurchase) && (
        <ActionButton
          hotkey="K"
          need={isSale ? 'correct' : 'purchase'}
          onClick={() => navigate(paths.form(isSale ? 'correction' : 'purchase', { corrects: id }))}
        >
          {t(isSale ? 'documents.correct' : 'documents.addCorrection')}
        </ActionButton>
      )}
      {canBePaid && (
        <ActionButton
          hotkey="P"
          need="pay"
          main
          onClick={() => navigate(paths.form('payment', { settles: id }))}
        >
          {t('documents.pay')}
        </ActionButton>
      )}
      <Menu>
        <Menu.Target>
          <ActionIcon variant="default" size={36} aria-label={t('common.more')}>
            <IconDots size={18} aria-hidden />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item
            leftSection={<IconPrinter size={16} aria-hidden />}
            onClick={() => output('print')}
          >
            {t('output.print')}
          </Menu.Item>
          <Allowed need={['sell', 'correct', 'purchase', 'pay']}>
            <Menu.Item leftSection={<IconMail size={16} aria-hidden />} onClick={mailing.open}>
              {t('mail.send')}
            </Menu.Item>
          </Allowed>
          {copyForm && may(copyForm === 'invoice' ? 'sell' : 'purchase') && (
            <Menu.Item
              leftSection={<IconCopy size={16} aria-hidden />}
              onClick={() => navigate(paths.form(copyForm, { copy: id }))}
            >
              {t(kind === 'pro-forma' ? 'proFormas.copy' : 'documents.copy')}
            </Menu.Item>
          )}
          <Allowed need="sell">
            <MakeRecurringItem document={document} />
          </Allowed>
          {may('void') &&
            (isAtTill || isImported || VOIDABLE_KINDS.some((voidable) => voidable === kind)) &&
            !entry.voided &&
            !isOwnPurchase(document) && (
              <Menu.Item
                c="var(--bad)"
                leftSection={<IconBan size={16} aria-hidden />}
                onClick={voiding.open}
              >
                {t('documents.void')}
              </Menu.Item>
            )}
        </Menu.Dropdown>
      </Menu>
      {isMailing && <SendMailDialog view={view} onClose={mailing.close} />}
      {isVoiding && (
        <VoidDialog
          command={isAtTill ? 'voidTillDocument' : 'voidDocument'}
          documentId={id}
          number={number}
          onClose={voiding.close}
        />
      )}
    </>
  );
}
