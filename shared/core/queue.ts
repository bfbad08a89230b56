export type Queue = <Value>(work: () => Promise<Value>) => Promise<Value>;

/** Runs pieces of work one at a time, in the order asked, whether or not earlier ones failed. */
export function createQueue(): Queue {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => undefined);
    return result;
  };
}
