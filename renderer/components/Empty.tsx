import { Stack, Text, ThemeIcon } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface Props {
  readonly icon: Icon;
  readonly title: string;
  readonly text: string;
  /** The first step. */
  readonly children?: ReactNode;
}

/** Says what belongs on a page that has nothing yet. */
export function Empty({ icon: Icon, title, text, children }: Props): ReactNode {
  return (
    <Stack align="center" justify="center" gap={6} p="xl" flex={1} ta="center">
      <ThemeIcon variant="light" size={52} radius="xl" mb={6}>
        <Icon size={26} stroke={1.5} aria-hidden />
      </ThemeIcon>
      <Text fw={600} size="lg">
        {title}
      </Text>
      <Text c="dimmed" size="sm" maw={460} mb={8} style={{ overflowWrap: 'anywhere' }}>
        {text}
      </Text>
      {children}
    </Stack>
  );
}
