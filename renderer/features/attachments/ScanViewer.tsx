import { Button, Group, Modal, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useCallback, type ReactNode } from 'react';
import type { Scan } from '#shared/domain/attachments/scan';
import { useBooks } from '../../app/books/hooks';
import { desktop } from '../../app/host';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { openInViewer, readScan, saveCopy } from './scan-files';
import classes from './scans.module.css';

/** More text than this would stall the window. The saved copy is whole. */
const LONGEST_SHOWN = 200_000;

/** XML is only ever shown as text, so nothing in it can run. */
async function textOf(file: Blob): Promise<string> {
  const content = new Uint8Array(await file.slice(0, LONGEST_SHOWN).arrayBuffer());
  const marked = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[content[0] ?? 0];
  const head = new TextDecoder().decode(content.subarray(0, 100));
  const declared = /encoding=["'](windows-1250|iso-8859-2)/i.exec(head)?.[1];
  const text = new TextDecoder(marked ?? declared).decode(content);
  return file.size > LONGEST_SHOWN ? `${text}…` : text;
}

function Content({ scan, file, text }: { scan: Scan; file: Blob; text: string }): ReactNode {
  const { t } = useWords();
  const show = useCallback(
    (element: HTMLImageElement | HTMLIFrameElement | null) => {
      const url = URL.createObjectURL(file);
      element?.setAttribute('src', url);
      return () => URL.revokeObjectURL(url);
    },
    [file],
  );
  if (scan.type === 'xml') return <pre tabIndex={0}>{text}</pre>;
  if (scan.type !== 'pdf') return <img ref={show} alt={scan.name} />;
  if (desktop) {
    return (
      <Button
        m="auto"
        data-autofocus
        onClick={() => void openInViewer(scan, file).catch(notifyFailure)}
      >
        {t('scans.openPdf')}
      </Button>
    );
  }
  if (!navigator.pdfViewerEnabled) return <Text m="auto">{t('scans.noViewer')}</Text>;
  return <iframe ref={show} title={scan.name} />;
}

export function ScanViewer({ scan, onClose }: { scan: Scan; onClose: () => void }): ReactNode {
  const { t } = useWords();
  const { companyId } = useBooks();
  const { data, isError } = useQuery({
    queryKey: ['scan', scan.hash, companyId],
    async queryFn() {
      const file = await readScan(companyId, scan);
      return file && { file, text: scan.type === 'xml' ? await textOf(file) : '' };
    },
    staleTime: 'static',
    gcTime: 0,
    throwOnError: false,
  });
  return (
    <Modal
      opened
      onClose={onClose}
      title={scan.name}
      size={960}
      yOffset="3vh"
      closeButtonProps={{ 'aria-label': t('common.close') }}
    >
      <div className={classes['viewer']}>
        {data && <Content scan={scan} {...data} />}
        {data === null && <Text m="auto">{t('scans.missing')}</Text>}
        {isError && <Text m="auto">{t('scans.unread')}</Text>}
      </div>
      <Group justify="end" mt="sm">
        <Button
          variant="default"
          disabled={!data}
          leftSection={<IconDownload size={16} aria-hidden />}
          onClick={() => data && void saveCopy(scan, data.file).catch(notifyFailure)}
        >
          {t('scans.saveCopy')}
        </Button>
      </Group>
    </Modal>
  );
}
