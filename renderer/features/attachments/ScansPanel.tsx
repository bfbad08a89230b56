import { ActionIcon, Button, FileButton, Menu, Text, UnstyledButton } from '@mantine/core';
import { IconFileAlert, IconFileText, IconPaperclip, IconX } from '@tabler/icons-react';
import { useRef, useState, type ReactNode } from 'react';
import { ATTACHING } from '#shared/books/users/needs';
import { LARGEST_SCAN_MEGABYTES, type Scan } from '#shared/domain/attachments/scan';
import { useWords } from '../../app/i18n';
import { Panel } from '../../components/Page';
import { Allowed } from '../users/Allowed';
import { useFileDrop } from './file-drops';
import { MEDIA_TYPES } from './scan-files';
import classes from './scans.module.css';
import { ScanViewer } from './ScanViewer';
import { useThumbnail } from './thumbnails';
import type { ScanIntake } from './use-scan-intake';

const KILOBYTE = 1024;

function formatSize(size: number, language: string): string {
  const kilobytes = Math.ceil(size / KILOBYTE);
  if (kilobytes < 1000) return `${kilobytes} kB`;
  return `${(kilobytes / KILOBYTE).toLocaleString(language, { maximumFractionDigits: 1 })} MB`;
}

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

function ScanRow({ scan, onRemove }: { scan: Scan; onRemove: () => void }): ReactNode {
  const { t, language } = useWords();
  const [isViewed, setIsViewed] = useState(false);
  const thumbnail = useThumbnail(scan);
  const Icon = thumbnail?.isMissing ? IconFileAlert : IconFileText;
  return (
    <li className={classes['scan']}>
      <UnstyledButton className={classes['opener']} onClick={() => setIsViewed(true)}>
        <span className={classes['thumbnail']}>
          {thumbnail?.url ? <img src={thumbnail.url} alt="" /> : <Icon size={22} aria-hidden />}
        </span>
        <span className={classes['caption']}>
          <Text span size="sm" fw={550} truncate>
            {scan.name}
          </Text>
          <Text span size="xs" c={thumbnail?.isMissing ? 'var(--bad)' : 'dimmed'}>
            {thumbnail?.isMissing
              ? t('scans.missing')
              : `${scan.type.toUpperCase()} · ${formatSize(scan.size, language)}`}
          </Text>
        </span>
      </UnstyledButton>
      <Allowed need={ATTACHING}>
        <Menu>
          <Menu.Target>
            <ActionIcon
              variant="subtle"
              color="gray"
              aria-label={t('scans.removeNamed', { name: scan.name })}
            >
              <IconX size={15} aria-hidden />
            </ActionIcon>
          </Menu.Target>
          <Menu.Dropdown>
            <Menu.Item c="var(--bad)" onClick={onRemove}>
              {t('scans.confirmRemove')}
            </Menu.Item>
          </Menu.Dropdown>
        </Menu>
      </Allowed>
      {isViewed && <ScanViewer scan={scan} onClose={() => setIsViewed(false)} />}
    </li>
  );
}

interface Props {
  readonly scans: readonly Scan[];
  readonly intake: ScanIntake;
  readonly onRemove: (scan: Scan) => void;
}

/** While it is on the page, a file dropped anywhere in the window comes here. */
export function ScansPanel({ scans, intake, onRemove }: Props): ReactNode {
  const { t, say } = useWords();
  const isOver = useFileDrop(intake.take);
  const reset = useRef<() => void>(null);
  const choose = (files: File[]): void => {
    intake.take(files);
    // Otherwise the same file could not be chosen twice running.
    reset.current?.();
  };
  const add = (
    <FileButton
      multiple
      accept={Object.values(MEDIA_TYPES).join()}
      resetRef={reset}
      onChange={choose}
    >
      {(props) => (
        <Button
          {...props}
          variant="subtle"
          size="compact-sm"
          aria-busy={intake.isBusy}
          leftSection={<IconPaperclip size={15} aria-hidden />}
        >
          {t(intake.isBusy ? 'scans.saving' : 'scans.add')}
        </Button>
      )}
    </FileButton>
  );
  return (
    <Panel
      title={t('scans.title')}
      action={
        <Allowed need={ATTACHING}>
          <div>{add}</div>
        </Allowed>
      }
    >
      {scans.length > 0 ? (
        <ul className={classes['scans']}>
          {scans.map((scan) => (
            <ScanRow key={scan.hash} scan={scan} onRemove={() => onRemove(scan)} />
          ))}
        </ul>
      ) : (
        <Text size="xs" c="dimmed">
          {t('scans.hint', { megabytes: String(LARGEST_SCAN_MEGABYTES) })}
        </Text>
      )}
      {intake.problems.length > 0 && (
        <Text
          size="xs"
          c="var(--bad)"
          mt={8}
          role="alert"
          className={classes['problems']}
          ref={bringIntoView}
        >
          {[...new Set(intake.problems.map(({ message }) => say(message)))].join(' ')}
        </Text>
      )}
      {isOver && <div className={classes['dropCover']}>{t('scans.dropHere')}</div>}
    </Panel>
  );
}
