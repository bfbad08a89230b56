import type { ReactNode } from 'react';
import { COMMON_EXEMPTIONS } from '#shared/domain/vat/exemptions';
import { useWords } from '../../app/i18n';
import { SuggestField } from '../../components/form/fields';

export function ExemptionField(): ReactNode {
  const { t, say } = useWords();
  const hints = Object.fromEntries(
    COMMON_EXEMPTIONS.map(({ basis, subject }) => [basis, say(subject)]),
  );
  return (
    <SuggestField
      name="exemptionBasis"
      label={t('fields.exemptionBasis')}
      placeholder={t('fields.exemptionHint')}
      suggestions={Object.keys(hints)}
      hints={hints}
    />
  );
}
