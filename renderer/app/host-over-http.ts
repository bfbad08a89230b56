/** How the browser shell carries a call to the main process, from the page or from a worker. */
import { phrase } from '#shared/core/phrase';
import { defineProblems, refuse, type Problem, type Result } from '#shared/core/result';
import type { HostCall } from '#shared/host';

const problem = defineProblems({
  'host-unreachable': () =>
    phrase(
      'Program Rachuba nie odpowiada. Uruchom go ponownie i otwórz podany adres.',
      'The Rachuba program is not answering. Start it again and open the address it prints.',
    ),
});

export function isHostUnreachable({ code }: Problem): boolean {
  return code === 'host-unreachable';
}

/** Browsers let a request of this size finish after its page has closed. */
const KEEP_ALIVE_LIMIT = 16_000;

export const callOverHttp: HostCall = async (method, parameters) => {
  const body = JSON.stringify(parameters);
  try {
    const response = await fetch(`/host/${method}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
      keepalive: method === 'saveDraft' && body.length < KEEP_ALIVE_LIMIT,
    });
    const answer = (await response.json()) as Partial<Result<unknown>>;
    return 'ok' in answer ? (answer as Result<unknown>) : refuse(problem('host-unreachable'));
  } catch {
    return refuse(problem('host-unreachable'));
  }
};
