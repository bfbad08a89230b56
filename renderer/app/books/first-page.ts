/**
 * Banners ask their questions together with the dashboard, and loading the code that answers them
 * would hold its figures up. So the first such question waits for the dashboard's own.
 */
import { FIRST_QUERIES } from '#shared/books/first-queries';

/** In milliseconds: long enough for the rest of one page's questions to arrive. */
const GATHERING_TIME = 20;

const answering = new Set<Promise<unknown>>();
let firstPageAnswered: Promise<unknown> | undefined;

export function firstPageFirst<Answer>(name: string, ask: () => Promise<Answer>): Promise<Answer> {
  if (!(name in FIRST_QUERIES)) {
    firstPageAnswered ??= new Promise((resolve) => setTimeout(resolve, GATHERING_TIME)).then(() =>
      Promise.allSettled(answering),
    );
    return firstPageAnswered.then(ask);
  }
  const answer = ask();
  const forget = (): boolean => answering.delete(answer);
  answering.add(answer);
  answer.then(forget, forget);
  return answer;
}
