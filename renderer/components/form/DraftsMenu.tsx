import { Button, Menu, Text } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths, type DraftForm } from '../../app/paths';
import { useMayOpen } from '../../features/users/use-rights';
import { formatMoment } from '../RecordHistory';
import { useDrafts } from './drafts';

/** The unfinished documents of the given forms. Nothing is shown while there are none. */
export function DraftsMenu({ forms }: { forms: readonly DraftForm[] }): ReactNode {
  const { t } = useWords();
  const mayOpen = useMayOpen();
  const drafts = useDrafts().flatMap((draft) => {
    const form = forms.find((one) => one === draft.form);
    return form && mayOpen(paths.form(form)) ? [{ ...draft, form }] : [];
  });
  if (drafts.length === 0) return null;
  return (
    <Menu width={360}>
      <Menu.Target>
        <Button variant="default" leftSection={<IconPencil size={16} aria-hidden />}>
          {t('form.drafts', { count: drafts.length })}
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah={420} style={{ overflowY: 'auto' }}>
        {drafts.map(({ id, form, title, savedAt }) => (
          <Menu.Item key={id} onClick={() => navigate(paths.form(form, { draft: id }))}>
            <Text size="sm" maw={320} truncate>
              {title || t('form.untitled')}
            </Text>
            <Text size="xs" c="dimmed">
              {t(`form.kinds.${form}`)} · {formatMoment(savedAt)}
            </Text>
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
