import type { ReactNode } from 'react';
import { GTU_NAMES } from '#shared/domain/items/item';
import { useWords } from '../../app/i18n';
import { SelectField } from '../../components/form/fields';

export function GtuField({ name }: { name: string }): ReactNode {
  const { t, say } = useWords();
  const groups = Object.entries(GTU_NAMES).map(([value, subject]) => ({
    value,
    label: `${value} – ${say(subject)}`,
  }));
  return (
    <SelectField
      name={name}
      label="GTU"
      options={[{ value: '', label: t('common.none') }, ...groups]}
    />
  );
}
