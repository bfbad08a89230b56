import '@mantine/dates/styles.css';
import 'dayjs/locale/pl';
import { ActionIcon, Popover, TextInput } from '@mantine/core';
import { DatePicker } from '@mantine/dates';
import { IconCalendar } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { formatDate, parseDate } from '#shared/core/dates';
import { useWords } from '../../app/i18n';
import { useField, type FieldProps } from './fields';

/** A date is typed in any usual spelling. The calendar is there for the mouse. */
export function DateField(props: FieldProps): ReactNode {
  const { t, language } = useWords();
  const { setValue } = useFormContext();
  const { value, change, input } = useField(props);
  const [opened, setOpened] = useState(false);
  const date = parseDate(value);
  const pick = (picked: string | null): void => {
    setOpened(false);
    if (picked) change(formatDate(picked));
  };
  const calendar = (
    <Popover opened={opened} onChange={setOpened} position="bottom-end" shadow="md">
      <Popover.Target>
        <ActionIcon
          variant="subtle"
          color="gray"
          size="sm"
          tabIndex={-1}
          aria-label={t('form.calendar')}
          onClick={() => setOpened(!opened)}
        >
          <IconCalendar size={16} aria-hidden />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown p="xs">
        <DatePicker
          locale={language}
          value={date}
          defaultDate={date ?? undefined}
          onChange={pick}
        />
      </Popover.Dropdown>
    </Popover>
  );
  return (
    <TextInput
      {...input}
      placeholder={props.placeholder ?? t('common.datePlaceholder')}
      rightSection={calendar}
      rightSectionWidth={30}
      value={value}
      onChange={(event) => change(event.currentTarget.value)}
      onBlur={() => date && formatDate(date) !== value && setValue(props.name, formatDate(date))}
    />
  );
}
