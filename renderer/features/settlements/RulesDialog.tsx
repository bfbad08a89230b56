import type { ReactNode } from 'react';
import { SMALL_EXCESS } from '#shared/domain/settlements/rules';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { CheckField, NumberField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { typedAmount } from '../../components/form/typed';

export function RulesDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t, language, money } = useWords();
  const books = useBooks();
  const rules = useAnswer('settlementRules', undefined);
  if (!rules) return null;
  return (
    <FormDialog
      title={t('settlements.rules')}
      size={520}
      initial={{ ...rules, writeOffLimit: typedAmount(rules.writeOffLimit, language) }}
      send={(values, options) => books.execute('saveSettlementRules', values, options)}
      onClose={onClose}
    >
      <NumberField
        first
        name="writeOffLimit"
        label={t('settlements.writeOffLimit')}
        description={t('settlements.writeOffLimitHint')}
        places={2}
      />
      <CheckField
        name="keepsSmallExcess"
        label={t('settlements.keepsSmallExcess', { amount: money(SMALL_EXCESS) })}
        description={t('settlements.keepsSmallExcessHint')}
      />
    </FormDialog>
  );
}
