import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAnswer } from '../../app/books/hooks';

export function InboxCount(): ReactNode {
  const count = useAnswer('inboxCount', undefined) ?? 0;
  if (count === 0) return null;
  return (
    <Badge size="sm" px={6} ml="auto" flex="none" color="gray.7">
      {count}
    </Badge>
  );
}
