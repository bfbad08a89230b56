/** A hidden window paints nothing, so the work never waits longer than this many milliseconds. */
const LONGEST_WAIT = 100;

/** Runs work once what is on its way to the screen has got there. Answers with its undoing. */
export function afterPaint(work: () => void): () => void {
  const run = (): void => {
    cancel();
    work();
  };
  let timer = setTimeout(run, LONGEST_WAIT);
  const frame = requestAnimationFrame(() => {
    clearTimeout(timer);
    timer = setTimeout(run, 1);
  });
  const cancel = (): void => {
    clearTimeout(timer);
    cancelAnimationFrame(frame);
  };
  return cancel;
}
