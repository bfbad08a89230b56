import { useFormContext } from 'react-hook-form';
import type { AdvanceStanding } from '#shared/books/sales/advances';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { orderValuesOf } from './invoice-values';

/** Fills the invoice form with an advance's order, as the latest of its advances states it. */
export function useTakeOrder(): (advance: AdvanceStanding) => void {
  const { language } = useWords();
  const setup = useSetup();
  const { setValue } = useFormContext();
  return ({ history, order }) => {
    const values = orderValuesOf(order.at(-1) ?? history, setup, language);
    for (const [name, value] of Object.entries(values)) setValue(name, value);
  };
}
