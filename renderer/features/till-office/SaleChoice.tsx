import { Modal, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { formatDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { useFreshAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { Picker } from '../../components/form/Picker';

interface Props {
  readonly title: string;
  readonly of: 'receipts' | 'reports';
  readonly onChosen: (id: Id | null) => void;
}

/** The first step of a form that starts from a sale. */
export function SaleChoice({ title, of, onChosen }: Props): ReactNode {
  const { t, money } = useWords();
  const [search, setSearch] = useState('');
  const [opened, setOpened] = useState(true);
  const { answer = [], isFresh } = useFreshAnswer('findTillSales', { search, of });
  const input = {
    label: t(`tillOffice.find.${of}`),
    placeholder: t('tillOffice.find.hint'),
    'data-autofocus': true,
  };
  return (
    <Modal
      opened
      onClose={() => onChosen(null)}
      title={title}
      size={540}
      yOffset="4vh"
      closeButtonProps={{ 'aria-label': t('common.close') }}
    >
      <Stack gap={10} mih={320}>
        <Picker
          input={input}
          text={search}
          onType={setSearch}
          opened={opened}
          onOpenedChange={setOpened}
          options={answer.map(({ id, number, date, gross, till }) => ({
            label: number,
            detail: [till?.paper, formatDate(date), money(gross)].filter(Boolean).join(' · '),
            choose: () => onChosen(id),
          }))}
          isFresh={isFresh}
          create={null}
          unmatched="keep"
        />
        {isFresh && answer.length === 0 && (
          <Text size="sm" c="dimmed">
            {t('common.nothingFound')}
          </Text>
        )}
      </Stack>
    </Modal>
  );
}
