import { Alert } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Problem } from '#shared/core/result';
import { useWords } from '../../app/i18n';

export function ProblemList({
  problems,
  title,
}: {
  problems: readonly Problem[];
  title?: string;
}): ReactNode {
  const { say } = useWords();
  if (problems.length === 0) return null;
  const isWarning = problems.every(({ warning }) => warning);
  return (
    <Alert
      color={isWarning ? 'yellow' : 'red'}
      icon={<IconAlertCircle aria-hidden />}
      title={title}
      py={8}
      flex="none"
      mah={132}
      tabIndex={problems.length > 3 ? 0 : undefined}
      style={{ overflowY: 'auto' }}
    >
      {[...new Set(problems.map(({ message }) => say(message)))].map((text) => (
        <div key={text}>{text}</div>
      ))}
    </Alert>
  );
}
