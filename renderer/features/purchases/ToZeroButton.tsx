import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { Decimal } from '#shared/core/decimal';
import type { Id } from '#shared/core/ids';
import { mergeParts } from '#shared/domain/purchases/restated';
import { standingLines } from '#shared/domain/purchases/standing-lines';
import { negateTotals } from '#shared/domain/vat/calculator';
import { useWords } from '../../app/i18n';
import { linesOf, partValuesOf, type PurchaseValues } from './purchase-values';
import { useCorrected } from './use-corrected';

/** Fills a correction with all that still stands on its invoice, taken off. */
export function ToZeroButton({ correctedId }: { correctedId: Id }): ReactNode {
  const { t, language } = useWords();
  const { setValue, clearErrors } = useFormContext<PurchaseValues>();
  const earlier = useCorrected(correctedId);
  const [invoice] = earlier;
  const parts = mergeParts(earlier.flatMap((one) => one.parts)).filter(({ gross }) => gross !== 0);
  if (!invoice || parts.length === 0) return null;
  const fill = (): void => {
    if (invoice.issuer) {
      const lines = standingLines(earlier).map((line) => ({
        ...line,
        quantity: new Decimal(line.quantity).negated().toFixed(),
      }));
      setValue('lines', linesOf(lines, language));
    } else {
      setValue(
        'parts',
        parts.map((part) => partValuesOf(negateTotals(part), invoice.procedure, language)),
      );
      setValue('entry', 'parts');
    }
    clearErrors();
  };
  return (
    <Button size="xs" variant="default" onClick={fill}>
      {t('purchases.toZero')}
    </Button>
  );
}
