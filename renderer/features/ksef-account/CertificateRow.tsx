import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { daysBetween, formatDate, localDate } from '#shared/core/dates';
import type { CertificateLabel } from '#shared/domain/ksef/exchange';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';

const WARNING_DAYS = 30;

function Described({ label }: { label: CertificateLabel }): ReactNode {
  const { t } = useWords();
  const { today } = useSetup();
  const lastDay = localDate(new Date(label.validTo));
  const daysLeft = daysBetween(today, lastDay);
  const date = formatDate(lastDay);
  return (
    <Stack gap={0} style={{ overflowWrap: 'anywhere' }}>
      <Text size="sm">{label.subject}</Text>
      <Text size="xs" c={daysLeft < WARNING_DAYS ? 'var(--bad)' : 'dimmed'}>
        {t('ksefAccount.serialNumber', { number: label.serialNumber })} ·{' '}
        {daysLeft < 0 ? t('ksefAccount.expired', { date }) : t('ksefAccount.validTo', { date })}
      </Text>
    </Stack>
  );
}

interface Props {
  readonly name: string;
  readonly label: CertificateLabel | null;
  readonly onLoad: () => void;
  readonly onForget: () => void;
}

export function CertificateRow({ name, label, onLoad, onForget }: Props): ReactNode {
  const { t } = useWords();
  return (
    <Group role="group" aria-label={name} justify="space-between" wrap="nowrap" gap="sm">
      {label ? (
        <Described label={label} />
      ) : (
        <Text size="sm">{t('ksefAccount.noCertificate')}</Text>
      )}
      <Group gap="xs" wrap="nowrap" style={{ flexShrink: 0 }}>
        {label && (
          <Button variant="subtle" color="gray" onClick={onForget}>
            {t('ksefAccount.forget')}
          </Button>
        )}
        <Button variant="default" onClick={onLoad}>
          {label ? t('ksefAccount.replace') : t('ksefAccount.loadCertificate')}
        </Button>
      </Group>
    </Group>
  );
}
