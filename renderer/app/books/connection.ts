/** The window's line to one company's books. */
import { createBirpc } from 'birpc';
import type { Execute } from '#shared/books/batch';
import type { Query } from '#shared/books/books';
import type { CommandInput, CommandName } from '#shared/books/commands';
import type { QueryInput, QueryName, QueryOutput } from '#shared/books/queries';
import type { Id } from '#shared/core/ids';
import { unwrap, type Result } from '#shared/core/result';
import type { Outcome } from '#shared/formats/journal/change';
import { callHost } from '../host';
import type { WindowFunctions, WorkerFunctions } from './protocol';
import { takeWorker } from './start-worker';

export interface Connection extends Omit<WorkerFunctions, 'execute' | 'executeEach' | 'query'> {
  readonly companyId: Id;
  readonly execute: Execute;
  executeEach<Name extends CommandName>(
    name: Name,
    inputs: readonly CommandInput<Name>[],
  ): Promise<Result<Outcome>[]>;
  readonly query: Query;
  /** Stops at once, even in the middle of a replay. What the journal has is safe either way. */
  abandon(): void;
}

export interface ConnectionEvents extends Omit<WindowFunctions, 'callHost'> {
  crashed(error: Error): void;
}

export function connect(companyId: Id, events: ConnectionEvents): Connection {
  const { worker, failure } = takeWorker();
  void failure.then((error) => events.crashed(error));
  const remote = createBirpc<WorkerFunctions, WindowFunctions>(
    { ...events, callHost },
    {
      post: (message) => worker.postMessage(message),
      on: (receive) => worker.addEventListener('message', (event) => receive(event.data)),
      timeout: -1,
    },
  );
  return {
    companyId,
    open: remote.open,
    execute: remote.execute,
    catchUp: remote.catchUp,
    noteLogin: remote.noteLogin,
    executeEach: async (name, inputs) => unwrap(await remote.executeEach(name, inputs)),
    rehearse: remote.rehearse,
    wholeReportText: remote.wholeReportText,
    createDemo: remote.createDemo,
    verify: remote.verify,
    query: async <Name extends QueryName>(name: Name, input: QueryInput<Name>) =>
      unwrap(await remote.query(name, input)) as QueryOutput<Name>,
    async close() {
      await remote.close();
      worker.terminate();
    },
    abandon: () => worker.terminate(),
  };
}
