/** The JSON file in which another program hands over one sale. docs/till.md describes it. */
import { z } from 'zod';
import { ZERO } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, at, defineProblems, refuse, refuseAll, type Result } from '#shared/core/result';
import { TENDERS } from '#shared/domain/devices/fiscal';
import { ITEM_KINDS } from '#shared/domain/items/item';
import type { Basket, Discount } from '#shared/domain/till/basket';
import { parseDecimal } from '#shared/core/decimal';
import { EXEMPT } from '#shared/domain/vat/rates';
import { detectText } from '#shared/formats/csv/decode';
import * as fields from '../fields';

export const saleFileProblem = defineProblems({
  'sale-file-too-large': () =>
    phrase('Ten plik jest za duży jak na jedną sprzedaż.', 'This file is too large for one sale.'),
  'sale-file-not-json': (detail: string) =>
    phrase(`Plik nie jest poprawnym JSON-em: ${detail}`, `The file is not valid JSON: ${detail}`),
  'sale-file-not-object': () =>
    phrase(
      'Plik ma zawierać jeden obiekt z polami id, lines i payments.',
      'The file must hold one object with id, lines and payments.',
    ),
  'sale-file-encoding': () =>
    phrase('Zapisz plik w kodowaniu UTF-8.', 'Save the file in the UTF-8 encoding.'),
  'unknown-field': () =>
    phrase('Nie ma takiego pola. Sprawdź pisownię.', 'There is no such field. Check its spelling.'),
  'unknown-rate': () =>
    phrase('Wpisz stawkę VAT, np. "23" albo "zw".', 'Give a VAT rate, such as "23" or "zw".'),
  'unknown-tender': () =>
    phrase(`Wpisz jedno z: ${TENDERS.join(', ')}.`, `Give one of: ${TENDERS.join(', ')}.`),
});

/** A JSON number reads back as the digits that it was written with, and null as left out. */
function scalar<Schema extends z.ZodType>(schema: Schema): z.ZodPreprocess<Schema> {
  return z.preprocess(
    (value) => (typeof value === 'number' ? String(value) : (value ?? undefined)),
    schema,
  );
}

/** A misspelt field must not be dropped in silence: the receipt cannot be printed again. */
function strict<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  return z
    .object(shape)
    .catchall(
      z.custom<never>(() => false, { params: { problem: saleFileProblem('unknown-field') } }),
    );
}

const rate = fields.field((typed) => {
  if (/^zw\.?$/i.test(typed)) return accept(EXEMPT);
  const percent = parseDecimal(typed);
  return percent ? accept(percent.toFixed()) : refuse(saleFileProblem('unknown-rate'));
});

const method = fields.field((typed) => {
  const known = TENDERS.find((one) => one === typed.toLowerCase());
  return known ? accept(known) : refuse(saleFileProblem('unknown-tender'));
});

/** `"10%"`, or an amount. */
const discount = fields.optional((typed): Result<Discount> => {
  if (typed.endsWith('%')) {
    const percent = fields.parseInput(fields.percentage, typed);
    return percent.ok ? accept({ percent: percent.value }) : percent;
  }
  const amount = fields.parseInput(fields.optionalAmount, typed);
  return amount.ok ? accept({ amount: amount.value ?? ZERO }) : amount;
}, null);

const line = strict({
  name: scalar(fields.text(10_000)),
  quantity: scalar(fields.quantity),
  price: scalar(fields.positiveAmount),
  vat: scalar(rate),
  unit: scalar(fields.optionalText(20)),
  kind: z.enum(ITEM_KINDS).default('goods'),
  discount: scalar(discount),
  deposit: scalar(fields.optionalAmount),
});

const sale = strict({
  id: scalar(z.string()),
  buyerNip: scalar(fields.optionalText(40)),
  lines: z.array(line),
  discount: scalar(discount),
  payments: z.array(strict({ method, amount: scalar(fields.optionalAmount) })).max(20),
});

function parseJson(bytes: Uint8Array): Result<unknown> {
  const { text, encoding, doubtful } = detectText(bytes);
  // A wrong guess at a code page would garble a name on paper that cannot be printed again.
  if (doubtful || !encoding.startsWith('utf')) return refuse(saleFileProblem('sale-file-encoding'));
  try {
    return accept(JSON.parse(text));
  } catch (error) {
    return refuse(saleFileProblem('sale-file-not-json', (error as Error).message));
  }
}

export function readSaleFile(bytes: Uint8Array): Result<{ reference: string; basket: Basket }> {
  const json = parseJson(bytes);
  if (!json.ok) return json;
  if (typeof json.value !== 'object' || json.value === null || Array.isArray(json.value))
    return refuse(saleFileProblem('sale-file-not-object'));
  const parsed = fields.parseInput(sale, json.value);
  if (!parsed.ok) return parsed;
  const { id, lines, payments, ...rest } = parsed.value;
  // A script's unset variable would make every sale a repeat of the first.
  if (id === '') return refuseAll([at('id', fields.fieldProblem('required'))]);
  const basket = {
    ...rest,
    lines: lines.map(({ vat, deposit, ...own }) => {
      return { ...own, itemId: null, rate: vat, deposit: deposit ?? ZERO };
    }),
    containers: [],
    payments: payments.flatMap(({ amount, ...own }) => (amount ? [{ ...own, amount }] : [])),
  };
  return accept({ reference: id, basket });
}
