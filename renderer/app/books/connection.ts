/** The window's line to one company's books. */
import { createBirpc } from 'birpc';
import type { Execute } from '#shared/books/batch';
import type { Query } from '#shared/books/books';
import type { QueryInput, QueryName, QueryOutput } from '#shared/books/queries';
import type { Id } from '#shared/core/ids';
import { unwrap } from '#shared/core/result';
import { callHost } from '../host';
import type { WindowFunctions, WorkerFunctions } from './protocol';
import { takeWorker } from './start-worker';

export interface Connection extends Omit<WorkerFunctions, 'execute' | 'query'> {
  readonly companyId: Id;
  readonly execute: Execute;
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
