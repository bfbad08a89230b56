/** From a code to open books, on the first-run screen. */
import { Button, Group, Modal, Progress, Stack, Text } from '@mantine/core';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Id } from '#shared/core/ids';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { chooseCompany, openCompany } from '../../app/launcher';
import { AskDialog } from './dialogs';
import { useSyncStatus } from './use-sync';

/** The main process does the receiving, and goes on with it if this is closed. */
function Receiving({ companyId, onClose }: { companyId: Id; onClose: () => void }): ReactNode {
  const { t, say } = useWords();
  const status = useSyncStatus(companyId);
  const [isEmpty, setIsEmpty] = useState(false);
  const isOpening = useRef(false);
  const received = status?.lastExchange ?? (status?.progress === 1 ? 'changes' : null);
  useEffect(() => {
    if (!received) return;
    void host.listCompanies().then((companies) => {
      const isThere = companies.some(({ id }) => id === companyId);
      setIsEmpty(!isThere);
      if (!isThere || isOpening.current) return;
      isOpening.current = true;
      void openCompany(companyId);
    });
  }, [received, companyId]);
  const leave = (): void => void chooseCompany().then(onClose);
  const problem = status?.problem ? say(status.problem.message) : isEmpty && t('sync.nothingYet');
  return (
    <Modal
      opened
      size={540}
      title={t('sync.receiving')}
      withCloseButton={false}
      onClose={leave}
      closeOnClickOutside={false}
    >
      <Stack gap={12}>
        <Progress value={(status?.progress ?? 0) * 100} aria-label={t('sync.receiving')} />
        <Text size="sm" c={problem ? 'var(--bad)' : 'dimmed'} role="status">
          {problem || t('sync.receivingText')}
        </Text>
        <Group justify="end">
          <Button variant="default" onClick={leave}>
            {t('common.close')}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}

export function JoinFirm({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useWords();
  const joined = useRef<Id | null>(null);
  const [companyId, setCompanyId] = useState<Id | null>(null);
  if (companyId) return <Receiving companyId={companyId} onClose={onClose} />;
  return (
    <AskDialog
      title={t('sync.join')}
      field="code"
      onAnswer={async (code) => (joined.current = await host.joinFirm(code, null))}
      onClose={() => (joined.current ? setCompanyId(joined.current) : onClose())}
    />
  );
}
