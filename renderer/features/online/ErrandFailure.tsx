import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Result } from '#shared/core/result';
import { useWords } from '../../app/i18n';

export function ErrandFailure({ result }: { result: Result<unknown> | null }): ReactNode {
  const { say } = useWords();
  if (!result || result.ok) return null;
  return (
    <Text size="sm" c="var(--bad)" role="alert">
      {result.problems.map(({ message }) => say(message)).join(' ')}
    </Text>
  );
}
