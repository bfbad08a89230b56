import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../app/i18n';
import { changePreferences } from '../../app/preferences';

export function LanguageSwitch(): ReactNode {
  const { t, language } = useWords();
  return (
    <SegmentedControl
      aria-label={t('settings.language')}
      data={[
        { value: 'pl', label: 'Polski' },
        { value: 'en', label: 'English' },
      ]}
      value={language}
      onChange={(chosen) => changePreferences({ language: chosen })}
    />
  );
}
