import { join } from 'node:path';
import { z } from 'zod';
import type { CalendarDate } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { createQueue } from '#shared/core/queue';
import { defineProblems, Refusal } from '#shared/core/result';
import { identityProblem } from '#shared/domain/counterparties/counterparty';
import { readAccountCheck, readErrorCode, readListing } from '#shared/formats/white-list/replies';
import type { Host } from '#shared/host';
import { readJsonIfSound, replaceFile } from '../files';
import { reach, todayInPoland, unexpectedReply, type Reply, type Surroundings } from './asking';
import { serviceProblem } from './problems';

/** One more can shut the whole office out until midnight, the Ministry's web page included. */
const DAILY_SEARCHES = 100;

const problem = defineProblems({
  'white-list-quota': () =>
    phrase(
      `Dzienny limit ${DAILY_SEARCHES} zapytań do białej listy jest wyczerpany. Odnowi się o północy.`,
      `The white list’s limit of ${DAILY_SEARCHES} searches a day is used up. It is renewed at midnight.`,
    ),
  'white-list-updating': () =>
    phrase(
      'Ministerstwo Finansów aktualizuje właśnie białą listę. Spróbuj za kilka minut.',
      'The Ministry of Finance is updating the white list. Try again in a few minutes.',
    ),
});

const usageFile = z.object({ day: z.string(), searches: z.int() });

export function createWhiteList(surroundings: Surroundings): Pick<Host, 'askWhiteList'> {
  const usagePath = join(surroundings.dataFolder, 'white-list-usage.json');
  const inTurn = createQueue();
  const noteUsage = (day: CalendarDate, searches: number): Promise<void> =>
    replaceFile(usagePath, `${JSON.stringify({ day, searches })}\n`);

  async function searchesOn(day: CalendarDate): Promise<number> {
    const usage = usageFile.safeParse(await readJsonIfSound(usagePath)).data;
    return usage?.day === day ? usage.searches : 0;
  }

  async function refusalOf(reply: Reply, day: CalendarDate): Promise<Refusal> {
    const code = readErrorCode(reply.json);
    if (code?.startsWith('WL-191') || reply.status === 429) {
      await noteUsage(day, DAILY_SEARCHES);
      return new Refusal(problem('white-list-quota'));
    }
    if (code === null) return unexpectedReply('whiteList', reply);
    if (code === 'WL-195' || code === 'WL-196') return new Refusal(problem('white-list-updating'));
    if (/^WL-11[2-5]$/.test(code)) return new Refusal(identityProblem('invalid-nip'));
    return new Refusal(serviceProblem('service-failed', 'whiteList', code));
  }

  const askWhiteList: Host['askWhiteList'] = async (companyId, nip, iban) => {
    const ask = await reach(surroundings, companyId, 'whiteList');
    const date = todayInPoland(surroundings);
    const searches = await searchesOn(date);
    if (searches >= DAILY_SEARCHES) throw new Refusal(problem('white-list-quota'));
    const reply = await ask(`/search/nip/${nip}?date=${date}`);
    await noteUsage(date, searches + 1);
    const listing = reply.status === 200 ? readListing(reply.json, nip) : null;
    if (!listing) throw await refusalOf(reply, date);

    const { status, name, address, ibans } = listing;
    let { requestId } = listing;
    // The list holds only Polish accounts, so it has nothing to say of any other.
    let account = iban.startsWith('PL') ? { iban, listed: ibans.includes(iban) } : null;
    if (account?.listed === false && listing.hasVirtualAccounts) {
      const second = await ask(`/check/nip/${nip}/bank-account/${iban.slice(2)}?date=${date}`);
      const checked = second.status === 200 ? readAccountCheck(second.json) : null;
      if (!checked) throw await refusalOf(second, date);
      account = { iban, listed: checked.listed };
      requestId = `${requestId}, ${checked.requestId}`;
    }
    return { check: { taxId: nip, date, status, requestId, account }, name, address, ibans };
  };

  return { askWhiteList: (...question) => inTurn(() => askWhiteList(...question)) };
}
