import { Alert, Box } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Problem } from '#shared/core/result';
import { useWords } from '../../app/i18n';

export function ProblemList({
  problems,
  title,
  isWhole = false,
}: {
  problems: readonly Problem[];
  title?: string;
  /** In a narrow column: small type, and no scrolling. */
  isWhole?: boolean;
}): ReactNode {
  const { say } = useWords();
  if (problems.length === 0) return null;
  const isWarning = problems.every(({ warning }) => warning);
  return (
    <Alert
      color={isWarning ? 'yellow' : 'red'}
      icon={!isWhole && <IconAlertCircle aria-hidden />}
      title={title}
      py={8}
      flex="none"
      px={isWhole ? 10 : undefined}
      mah={isWhole ? undefined : 132}
      tabIndex={problems.length > 3 && !isWhole ? 0 : undefined}
      style={{ overflowY: 'auto' }}
    >
      {[...new Set(problems.map(({ message }) => say(message)))].map((text) => (
        <Box key={text} {...(isWhole && { fz: 'xs', py: 2 })}>
          {text}
        </Box>
      ))}
    </Alert>
  );
}
