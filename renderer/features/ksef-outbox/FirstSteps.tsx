/** For a firm whose invoices are due in KSeF before any desk has been connected. */
import { Alert, List, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';

const STEPS = ['token', 'connect', 'send'] as const;

export function FirstSteps(): ReactNode {
  const { t } = useWords();
  const { demo } = useSetup().company;
  const summary = useAnswer('ksefSummary', undefined);
  if (demo || !summary || summary.unsent === summary.bound) return null;
  return (
    <Alert color="blue" role="note" title={t('ksefOutbox.first.title')} mb="xs" flex="none">
      <Text size="sm">{t('ksefOutbox.first.text')}</Text>
      <List type="ordered" listStyleType="decimal" size="sm" my={6}>
        {STEPS.map((step) => (
          <List.Item key={step}>{t(`ksefOutbox.first.${step}`)}</List.Item>
        ))}
      </List>
      <Text size="sm">{t('ksefOutbox.first.byHand')}</Text>
    </Alert>
  );
}
