import { Button, Loader } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Trial } from './use-trial';

/** Never disabled, because that would take the focus out of the form, and Ctrl+Enter with it. */
export function TrialButton({
  trial: { isBusy, run },
  children,
}: {
  trial: Trial<unknown>;
  children: string;
}): ReactNode {
  return (
    <Button
      variant="default"
      aria-busy={isBusy}
      rightSection={isBusy && <Loader size={14} aria-hidden />}
      onClick={() => isBusy || run()}
    >
      {children}
    </Button>
  );
}
