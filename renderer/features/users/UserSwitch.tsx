import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useActor } from './use-rights';

/** For the till's own bar: who is selling. It shows nothing in a firm with no users. */
export function UserSwitch(): ReactNode {
  const { userId, name } = useActor();
  return userId === undefined ? null : <Text fw={600}>{name}</Text>;
}
