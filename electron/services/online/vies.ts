import { phrase } from '#shared/core/phrase';
import { defineProblems, Refusal, type Problem } from '#shared/core/result';
import { identityProblem } from '#shared/domain/counterparties/counterparty';
import { HOME_COUNTRY } from '#shared/domain/counterparties/countries';
import { readErrorCode, readVerdict } from '#shared/formats/vies/replies';
import type { Host } from '#shared/host';
import { reach, todayInPoland, unexpectedReply, type Surroundings } from './asking';
import { serviceProblem } from './problems';

const PATH = '/check-vat-number';

const problem = defineProblems({
  'member-state-unavailable': () =>
    phrase(
      'Rejestr tego państwa teraz nie odpowiada. To nie znaczy, że numer jest błędny. Spróbuj później.',
      'That member state’s register is not answering. This does not mean the number is wrong. Try later.',
    ),
  'vies-busy': () =>
    phrase(
      'VIES ma teraz zbyt wiele zapytań. Spróbuj za chwilę.',
      'VIES has too many requests just now. Try again in a moment.',
    ),
});

function problemOf(code: string): Problem {
  if (code === 'MS_UNAVAILABLE' || code === 'TIMEOUT') return problem('member-state-unavailable');
  if (code.includes('MAX_CONCURRENT_REQ')) return problem('vies-busy');
  if (code === 'INVALID_INPUT') return identityProblem('invalid-eu-vat-number');
  return serviceProblem('service-failed', 'vies', code);
}

export function createVies(surroundings: Surroundings): Pick<Host, 'askVies'> {
  return {
    async askVies(companyId, number, ownNip) {
      const ask = await reach(surroundings, companyId, 'vies');
      const question = { countryCode: number.slice(0, 2), vatNumber: number.slice(2) };
      // A consultation number is given only to a firm that is itself registered for EU trade.
      let reply = await ask(PATH, {
        ...question,
        requesterMemberStateCode: HOME_COUNTRY,
        requesterNumber: ownNip,
      });
      if (readErrorCode(reply.json) === 'INVALID_REQUESTER_INFO') reply = await ask(PATH, question);

      const code = readErrorCode(reply.json);
      if (code !== null) throw new Refusal(problemOf(code));
      if (reply.status === 429) throw new Refusal(problem('vies-busy'));
      const verdict = reply.status === 200 ? readVerdict(reply.json, number) : null;
      if (!verdict) throw unexpectedReply('vies', reply);
      const { valid, requestId, name, address } = verdict;
      const date = todayInPoland(surroundings);
      const status = valid ? 'valid' : 'invalid';
      return {
        check: { taxId: number, date, status, requestId, account: null },
        name,
        address,
        ibans: [],
      };
    },
  };
}
