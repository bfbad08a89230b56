/** A return is read the same way whether it is typed or comes from a file. */
import { z } from 'zod';
import { looksLikeThousands, parseDecimal } from '#shared/core/decimal';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Problem } from '#shared/core/result';
import {
  readChannel,
  readMaterial,
  readMoment,
  readYesOrNo,
} from '#shared/formats/container-returns/returns-csv';
import * as fields from '../fields';

const MOST_CONTAINERS = 10_000_000;

const problem = defineProblems({
  'unknown-channel': () => phrase('Wpisz „automat” albo „ręcznie”.', 'Type “machine” or “manual”.'),
  'unknown-material': () =>
    phrase('Wpisz „plastik”, „metal” albo „szkło”.', 'Type “plastic”, “metal” or “glass”.'),
  'invalid-count': () =>
    phrase('Wpisz liczbę sztuk, np. 1500.', 'Type a number of items, such as 1500.'),
  'yes-or-no': () => phrase('Wpisz „tak” albo „nie”.', 'Type “yes” or “no”.'),
  'invalid-moment': () =>
    phrase(
      'Wpisz datę i godzinę, np. 30.11.2026 14:05.',
      'Type a date and a time, such as 30.11.2026 14:05.',
    ),
  'code-rounded': () =>
    phrase(
      'Arkusz zamienił ten kod na liczbę i zgubił cyfry. Wczytaj oryginalny plik.',
      'A spreadsheet has turned this code into a number and lost digits. Import the original file.',
    ),
});

function readBy<Value>(
  read: (typed: string) => Value | undefined,
  otherwise: Problem,
): fields.Field<Value> {
  return fields.field((typed) => {
    const value = read(typed);
    return value === undefined ? refuse(otherwise) : accept(value);
  });
}

/** `1.500` may be fifteen hundred or one and a half, so it is not read. */
function readCount(typed: string): number | undefined {
  const count = looksLikeThousands(typed) ? null : parseDecimal(typed);
  const isSound = count?.isInteger() && count.gte(1) && count.lte(MOST_CONTAINERS);
  return isSound ? count?.toNumber() : undefined;
}

const code = readBy(
  (typed) => (/^\d([.,]\d+)?E\+\d+$/i.test(typed) ? undefined : typed),
  problem('code-rounded'),
);

export const returnFields = z.object({
  site: fields.text(100),
  channel: readBy(readChannel, problem('unknown-channel')),
  source: fields.text(60).pipe(code),
  productCode: fields.optionalText(30).pipe(code),
  material: readBy(readMaterial, problem('unknown-material')),
  count: readBy(readCount, problem('invalid-count')),
  arrivedAt: readBy(readMoment, problem('invalid-moment')),
  rejected: readBy((typed) => typed !== '' && readYesOrNo(typed), problem('yes-or-no')).prefault(
    '',
  ),
});

export const monthFields = z.object({
  counterpartyId: fields.reference,
  month: z.string().regex(/^\d{4}-(0[1-9]|1[0-2])$/),
});
