/** Random statements, explanations and undone matches, for the simulation. */
import { earlierOf } from '#shared/core/dates';
import { purposeOfAccount } from '#shared/domain/money/payment';
import { TODAY } from './books';
import { fileOf, statementOf } from './importing';
import { openItems, pick } from './settlement-moves';
import type { Move, Stage } from './simulation';

async function importedPayments({ books }: Stage) {
  const { documents } = await books.query('documentBatch', { list: 'payments' });
  return documents.filter((one) => 'bankEntry' in one);
}

export const STATEMENT_MOVES = {
  /** One line names an open document, and the other names nothing. */
  async takeStatement(stage, { date, target, other }) {
    const item = pick(
      (await openItems(stage)).filter(({ foreign }) => !foreign),
      target,
    );
    const named = stage.made.find(({ id }) => item?.id.startsWith(id));
    const day = earlierOf(date, TODAY);
    const counterparty = named?.party?.name ?? '';
    const lines = [
      ...(item && named
        ? [{ date: day, amount: item.open, title: named.number, counterparty }]
        : []),
      { date: day, amount: (other % 2 === 0 ? 1 : -1) * (1 + (other % 500_00)), title: 'Przelew' },
    ];
    const file = fileOf(statementOf(lines));
    const preview = await stage.books.query('previewStatement', { file });
    return preview.ok ? ['importStatement', { file, digest: preview.value.digest }] : undefined;
  },
  async explain(stage, { target, other }) {
    const waiting = pick(await stage.books.query('paymentsToExplain', undefined), other);
    const items = await openItems(stage);
    const item =
      waiting &&
      pick(
        items.filter(({ open }) => open > 0 === waiting.transfer.amount > 0),
        target,
      );
    if (!waiting || !item) return undefined;
    const { account, counterpartyId, id } = item;
    const explanation = {
      paymentId: waiting.key,
      purpose: purposeOfAccount(account),
      counterpartyId,
      billIds: [id],
    };
    return ['explainPayments', { explanations: [explanation] }];
  },
  async unmatch(stage, { target }) {
    const matched = (await importedPayments(stage)).filter(({ party }) => party !== null);
    return ['unmatchPayment', { paymentId: pick(matched, target)?.id ?? '' }];
  },
} satisfies Record<string, Move>;
