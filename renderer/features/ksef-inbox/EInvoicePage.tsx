import { Stack } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { EInvoiceView } from '#shared/books/ksef-inbox/queries';
import { phrase } from '#shared/core/phrase';
import { unwrap } from '#shared/core/result';
import { E_INVOICE_KIND_NAMES } from '#shared/domain/ksef-inbox/e-invoice';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { notifyDone, notifyFailure } from '../../app/notices';
import { outputPrint } from '../../app/output/output';
import { paths, type PageProps } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Columns, Page, Panel } from '../../components/Page';
import { NotFound } from '../../components/PageFailure';
import { Status } from '../../components/Status';
import { DocumentLink } from '../documents/EffectPanels';
import { ProblemList } from '../statements/ProblemList';
import { Allowed } from '../users/Allowed';
import { BookingForm } from './BookingForm';
import { FilePanel, OriginalSheet, useOriginalPrint } from './OriginalSheet';
import { SetAsideDialog } from './SetAsideDialog';

const TONES = { waiting: 'attention', aside: 'muted', booked: 'good' } as const;

function Shown({ view }: { view: EInvoiceView }): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const { received, state, documents, outlook } = view;
  const { id, terms } = received;
  const print = useOriginalPrint(received);
  const waiting = useAnswer('waitingEInvoices', undefined) ?? [];
  const [isSettingAside, settingAside] = useDisclosure();
  const next = waiting[waiting.indexOf(id) + 1];
  const goOn = (): void => navigate(next ? paths.eInvoice(next) : paths.inbox(), { replace: true });
  const bringBack = (): void =>
    void books.execute('bringEInvoiceBack', { id }).then(unwrap).catch(notifyFailure);

  const actions = (
    <>
      {print && (
        <ActionButton
          need="anyone"
          hotkey="D"
          icon={IconDownload}
          onClick={() => outputPrint(print, 'save')}
        >
          PDF
        </ActionButton>
      )}
      {state === 'waiting' && (
        <ActionButton hotkey="O" onClick={settingAside.open}>
          {t('inbox.setAside')}
        </ActionButton>
      )}
      {state === 'aside' && (
        <ActionButton main onClick={bringBack}>
          {t('inbox.bringBack')}
        </ActionButton>
      )}
    </>
  );
  const aside = (
    <>
      {terms && outlook && (
        <Allowed need={terms.side === 'sale' ? 'sell' : 'purchase'}>
          <BookingForm
            id={id}
            terms={terms}
            proposed={outlook}
            onDone={({ number = '' }) => {
              notifyDone(t('inbox.bookedAs', { number }));
              goOn();
            }}
          />
        </Allowed>
      )}
      {state === 'aside' && <Panel title={t('inbox.reason')}>{received.setAside}</Panel>}
      {documents.length > 0 && (
        <Panel title={t('inbox.document')}>
          <Stack gap={6}>
            {documents.map((cited) => (
              <DocumentLink key={cited.id} {...cited} />
            ))}
          </Stack>
        </Panel>
      )}
      <FilePanel received={received} />
    </>
  );
  const stateName = t(`inbox.states.${state}`);
  return (
    <Page
      title={
        terms ? `${say(E_INVOICE_KIND_NAMES[terms.kind])} ${terms.number}` : t('inbox.unreadable')
      }
      note={<Status label={{ ...phrase(stateName, stateName), tone: TONES[state] }} />}
      actions={actions}
    >
      <Columns aside={aside}>
        {!outlook && <ProblemList problems={received.doubts} />}
        <OriginalSheet received={received} />
      </Columns>
      {isSettingAside && (
        <SetAsideDialog ids={[id]} onClose={(done) => (done ? goOn() : settingAside.close())} />
      )}
    </Page>
  );
}

export function EInvoicePage({ params }: PageProps): ReactNode {
  const view = useAnswer('eInvoice', { id: params.id ?? '' });
  if (view === undefined) return null;
  return view ? <Shown key={view.received.id} view={view} /> : <NotFound />;
}
