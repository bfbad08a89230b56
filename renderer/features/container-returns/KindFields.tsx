import type { ReactNode } from 'react';
import {
  CHANNEL_NAMES,
  CHANNELS,
  MATERIAL_NAMES,
  MATERIALS,
} from '#shared/domain/container-returns/return';
import { useWords } from '../../app/i18n';
import { optionsOf, SelectField } from '../../components/form/fields';

/** The two things that choose a rate. */
export function KindFields(): ReactNode {
  const { t, say } = useWords();
  return (
    <>
      <SelectField
        name="channel"
        label={t('containers.channel')}
        options={optionsOf(CHANNELS, (one) => say(CHANNEL_NAMES[one]))}
      />
      <SelectField
        name="material"
        label={t('containers.material')}
        options={optionsOf(MATERIALS, (one) => say(MATERIAL_NAMES[one]))}
      />
    </>
  );
}
