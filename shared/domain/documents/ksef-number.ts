/**
 * KSeF numbers an invoice `NIP-YYYYMMDD-12 hex digits-2 hex digits`. The last two are a CRC-8
 * (polynomial 0x07) of the 32 characters before their dash.
 */
import { parseDate, type CalendarDate } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { accept, asWarning, defineProblems, problemIf, refuse } from '#shared/core/result';
import type { Problem, Result } from '#shared/core/result';

const problem = defineProblems({
  'invalid-ksef-number': () =>
    phrase(
      'Numer KSeF jest błędny. Ma 35 znaków, np. 5265877635-20250826-0100001AF629-AF, a dwa ostatnie sprawdzają pozostałe.',
      'The KSeF number is wrong. It has 35 characters, such as 5265877635-20250826-0100001AF629-AF, and the last two check the rest.',
    ),
  'ksef-number-of-another': () =>
    phrase(
      'Numer KSeF zaczyna się od innego NIP niż NIP dostawcy. Sprawdź, czy to numer tej faktury.',
      'The KSeF number opens with another NIP than the supplier’s. Check that it is this invoice’s.',
    ),
});

const FORM = /^(\d{10})-?(20\d{6})-?([\dA-F]{6})-?([\dA-F]{6})-?([\dA-F]{2})$/;

function crc8(text: string): number {
  let crc = 0;
  for (let place = 0; place < text.length; place++) {
    crc ^= text.charCodeAt(place);
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x80 ? 0x07 : 0)) & 0xff;
  }
  return crc;
}

export function withCheckDigits(body: string): string {
  return `${body}-${crc8(body).toString(16).toUpperCase().padStart(2, '0')}`;
}

/** The 35 characters, however they were cased or spaced. */
export function readKsefNumber(typed: string): Result<string> {
  const parts = FORM.exec(typed.toUpperCase().replace(/\s/g, '').replace(/[–—]/g, '-'));
  const [, nip, date, first, second, check = ''] = parts ?? [];
  const body = `${nip}-${date}-${first}${second}`;
  const isRight = parts !== null && crc8(body) === Number.parseInt(check, 16);
  return isRight ? accept(`${body}-${check}`) : refuse(problem('invalid-ksef-number'));
}

export function doubtKsefNumber(ksefNumber: string, sellerNip: string): Problem[] {
  return problemIf(ksefNumber !== '' && !ksefNumber.startsWith(`${sellerNip}-`), 'ksefNumber', () =>
    asWarning(problem('ksef-number-of-another')),
  );
}

/** The day on which KSeF took the invoice. */
export function dayOfKsefNumber(ksefNumber: string): CalendarDate | null {
  return parseDate(ksefNumber.slice(11, 19).replace(/^(\d{4})(\d\d)/, '$1-$2-'));
}
