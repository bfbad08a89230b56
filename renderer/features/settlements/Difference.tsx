import type { ReactNode } from 'react';
import { magnitude } from '#shared/core/money';
import type { Effects } from '#shared/domain/documents/base';
import { differenceIn, EXCHANGE_DIFFERENCE } from '#shared/domain/settlements/clearing';
import { useWords } from '../../app/i18n';

/** The exchange gain or loss that a form is about to book, if any. */
export function Difference({ effects }: { effects: Effects }): ReactNode {
  const { t, money } = useWords();
  const gain = differenceIn(effects, EXCHANGE_DIFFERENCE);
  if (gain === 0) return null;
  return (
    <b>{t(gain > 0 ? 'payments.gain' : 'payments.loss', { amount: money(magnitude(gain)) })}</b>
  );
}
