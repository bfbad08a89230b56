import { MantineProvider } from '@mantine/core';
import { useColorScheme } from '@mantine/hooks';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ElsewhereScreen, FailureScreen, WorkingScreen } from '../features/start/StatusScreens';
import { ConnectionContext } from './books/hooks';
import { queryClient } from './books/query-client';
import { ErrorBoundary } from './ErrorBoundary';
import { stage } from './launcher';
import { useObserved } from './observable';
import { onDemand } from './on-demand';
import { preferences } from './preferences';
import { Shell } from './shell/Shell';
import { cssVariables, theme } from './theme';

const Welcome = onDemand(async () => (await import('../features/start/Welcome')).Welcome);

function CurrentStage(): ReactNode {
  const current = useObserved(stage);
  switch (current.name) {
    case 'starting':
      return null;
    case 'choosing':
      return <Welcome companies={current.companies} />;
    case 'working':
      return <WorkingScreen task={current.task} done={current.done} />;
    case 'elsewhere':
      return <ElsewhereScreen companyId={current.companyId} />;
    case 'failed':
      return <FailureScreen problems={current.problems} />;
    case 'open':
      return (
        <ConnectionContext value={current.books}>
          <Shell opened={current.opened} />
        </ConnectionContext>
      );
  }
}

export function App(): ReactNode {
  const { theme: chosen = 'auto' } = useObserved(preferences);
  const system = useColorScheme(undefined, { getInitialValueInEffect: false });
  const { name } = useObserved(stage);
  return (
    <MantineProvider
      theme={theme}
      cssVariablesResolver={cssVariables}
      forceColorScheme={chosen === 'auto' ? system : chosen}
    >
      <QueryClientProvider client={queryClient}>
        <Notifications position="bottom-right" containerWidth={330} limit={3} />
        <ErrorBoundary key={name} fallback={(problems) => <FailureScreen problems={problems} />}>
          <CurrentStage />
        </ErrorBoundary>
      </QueryClientProvider>
    </MantineProvider>
  );
}
