import { Button, Modal } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { memo, type ReactNode } from 'react';
import { printDraft, type Draft } from '#shared/formats/print/document';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { Panel } from '../Page';
import { DocumentSheet } from './DocumentSheet';
import classes from './sheet.module.css';
import { useWording } from './use-wording';

/** The document as it stands, small beside the form and full size on demand. */
export const Preview = memo(function Preview({ sale }: { sale: Draft }): ReactNode {
  const { t } = useWords();
  const wording = useWording(sale.party?.id || null);
  const { demo } = useSetup().company;
  const [opened, { open, close }] = useDisclosure();
  const sheet = <DocumentSheet print={printDraft(sale, { wording, demo })} />;
  const enlarge = (
    <Button variant="subtle" size="compact-xs" onClick={open}>
      {t('form.enlarge')}
    </Button>
  );
  return (
    <Panel title={t('form.preview')} action={enlarge}>
      <div className={classes['thumbnail']} onClick={open} aria-hidden>
        {sheet}
      </div>
      <Modal
        opened={opened}
        onClose={close}
        title={t('form.preview')}
        size={840}
        closeButtonProps={{ 'aria-label': t('common.close') }}
      >
        {sheet}
      </Modal>
    </Panel>
  );
});
