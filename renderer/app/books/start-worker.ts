export interface StartedWorker {
  readonly worker: Worker;
  /** Resolves if the worker fails, even before anyone has taken it. */
  readonly failure: Promise<Error>;
}

function start(): StartedWorker {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const failure = new Promise<Error>((resolve) => {
    worker.addEventListener('error', (event) => resolve(new Error(event.message)));
  });
  return { worker, failure };
}

/** The first one loads while the page is still starting, before the company is known. */
let spare: StartedWorker | undefined = start();

export function takeWorker(): StartedWorker {
  const taken = spare ?? start();
  spare = undefined;
  return taken;
}
