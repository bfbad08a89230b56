import { Button, Divider, Group, Popover, Stack, TextInput } from '@mantine/core';
import { IconCalendar, IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import { formatDate, parseDate, type Period } from '#shared/core/dates';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { describePeriod, presetDays, presetPeriods, stepPeriod } from './periods';

interface Props {
  /** A single day, kept in `to`, in place of a range. */
  readonly asOf: boolean;
  readonly period: Period;
  readonly onChange: (period: Period) => void;
}

function TypedPeriod({ asOf, period, onChange }: Props): ReactNode {
  const { t } = useWords();
  const [typed, setTyped] = useState({
    from: period.from ? formatDate(period.from) : '',
    to: period.to ? formatDate(period.to) : '',
  });
  const [tried, setTried] = useState(false);
  const from = parseDate(typed.from) ?? undefined;
  const to = parseDate(typed.to) ?? undefined;
  const errors = {
    from: typed.from !== '' && !from && t('period.invalid'),
    to:
      (typed.to !== '' && !to && t('period.invalid')) ||
      (from && to && to < from && t('period.reversed')),
  };
  const apply = (event: SubmitEvent): void => {
    event.preventDefault();
    setTried(true);
    if (!errors.from && !errors.to) onChange({ from, to });
  };
  const input = (end: 'from' | 'to', label: string): ReactNode => (
    <TextInput
      size="xs"
      label={label}
      placeholder={t('common.datePlaceholder')}
      value={typed[end]}
      error={tried && errors[end]}
      onChange={(event) => setTyped({ ...typed, [end]: event.currentTarget.value })}
    />
  );
  return (
    <form onSubmit={apply}>
      <Group gap={6} align="start" grow>
        {!asOf && input('from', t('period.from'))}
        {input('to', asOf ? t('period.day') : t('period.to'))}
      </Group>
      <Button type="submit" size="xs" variant="light" fullWidth mt={8}>
        {t('period.apply')}
      </Button>
    </form>
  );
}

export function PeriodPicker({ asOf, period, onChange }: Props): ReactNode {
  const { t, language } = useWords();
  const { today } = useSetup();
  const [opened, setOpened] = useState(false);
  const choose = (chosen: Period): void => {
    setOpened(false);
    onChange(chosen);
  };
  const day = period.to ? t('period.asOf', { date: formatDate(period.to) }) : t('period.now');
  const stepButton = (steps: 1 | -1): ReactNode => {
    const stepped = stepPeriod(period, steps);
    const Icon = steps > 0 ? IconChevronRight : IconChevronLeft;
    return (
      stepped && (
        <Button
          variant="default"
          px={6}
          aria-label={t(steps > 0 ? 'period.next' : 'period.previous')}
          onClick={() => onChange(stepped)}
        >
          <Icon size={16} aria-hidden />
        </Button>
      )
    );
  };
  return (
    <Button.Group>
      {stepButton(-1)}
      <Popover
        opened={opened}
        onChange={setOpened}
        position="bottom-start"
        shadow="md"
        width={250}
        trapFocus
        returnFocus
      >
        <Popover.Target>
          <Button
            variant="default"
            fw={500}
            px="sm"
            leftSection={<IconCalendar size={16} aria-hidden />}
            onClick={() => setOpened(!opened)}
          >
            {asOf ? day : describePeriod(period, t, language)}
          </Button>
        </Popover.Target>
        <Popover.Dropdown p={8}>
          <Stack gap={0}>
            {(asOf ? presetDays : presetPeriods)(today, t).map((preset) => (
              <Button
                key={preset.label}
                variant="subtle"
                color="gray"
                c="var(--mantine-color-text)"
                size="xs"
                fz="sm"
                fw={400}
                justify="start"
                onClick={() => choose(preset.period)}
              >
                {preset.label}
              </Button>
            ))}
          </Stack>
          <Divider my={6} />
          <TypedPeriod asOf={asOf} period={period} onChange={choose} />
        </Popover.Dropdown>
      </Popover>
      {stepButton(1)}
    </Button.Group>
  );
}
