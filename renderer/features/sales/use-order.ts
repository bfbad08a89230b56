import { useFormContext } from 'react-hook-form';
import type { AdvanceStanding } from '#shared/books/sales/advances';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { orderValuesOf } from './invoice-values';

/** Fills the invoice form with an advance's order, as the latest of its advances states it. */
export function useTakeOrder(part: 'whole' | 'undelivered'): (advance: AdvanceStanding) => void {
  const { language } = useWords();
  const setup = useSetup();
  const { getValues, setValue } = useFormContext();
  return ({ history, order, finals }) => {
    const values = orderValuesOf(
      order.at(-1) ?? history,
      setup,
      language,
      part === 'whole' ? [] : finals,
    );
    // Rates already proposed for this currency still hold.
    const keepsRates = values.currency === getValues('currency');
    // Extras that the user has already typed stay.
    if ((getValues('sections') as string[]).length > 0) {
      delete values.sections;
      delete values.extras;
    }
    for (const [name, value] of Object.entries(values)) {
      if (!keepsRates || !name.endsWith('ExchangeRate')) setValue(name, value);
    }
    setValue('ordersTaken', Number(getValues('ordersTaken')) + 1);
  };
}
