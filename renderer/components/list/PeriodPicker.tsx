import { Button, Divider, Group, Popover, TextInput } from '@mantine/core';
import { IconCalendar, IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { memo, useState, type ReactNode, type SubmitEvent } from 'react';
import { formatDate, parseDate, type Period } from '#shared/core/dates';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import classes from './list.module.css';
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

function Choices({ asOf, period, onChange }: Props): ReactNode {
  const { t } = useWords();
  const { today } = useSetup();
  return (
    <>
      {(asOf ? presetDays : presetPeriods)(today, t).map((preset) => (
        <button
          key={preset.label}
          type="button"
          className={classes['preset']}
          onClick={() => onChange(preset.period)}
        >
          {preset.label}
        </button>
      ))}
      <Divider my={6} />
      <TypedPeriod asOf={asOf} period={period} onChange={onChange} />
    </>
  );
}

export const PeriodPicker = memo(function PeriodPicker({
  asOf,
  from,
  to,
  onChange,
}: Omit<Props, 'period'> & Period): ReactNode {
  const { t, language } = useWords();
  const [opened, setOpened] = useState(false);
  const period = { from, to };
  const choose = (chosen: Period): void => {
    setOpened(false);
    onChange({ from: chosen.from, to: chosen.to });
  };
  const day = to ? t('period.asOf', { date: formatDate(to) }) : t('period.now');
  const stepButton = (steps: 1 | -1): ReactNode => {
    const stepped = stepPeriod(period, steps);
    const Icon = steps > 0 ? IconChevronRight : IconChevronLeft;
    return (
      stepped && (
        <button
          type="button"
          aria-label={t(steps > 0 ? 'period.next' : 'period.previous')}
          onClick={() => onChange(stepped)}
        >
          <Icon size={16} aria-hidden />
        </button>
      )
    );
  };
  return (
    <div className={classes['period']}>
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
          <button type="button" data-current onClick={() => setOpened(!opened)}>
            <IconCalendar size={16} aria-hidden />
            {asOf ? day : describePeriod(period, t, language)}
          </button>
        </Popover.Target>
        <Popover.Dropdown p={8}>
          <Choices asOf={asOf} period={period} onChange={choose} />
        </Popover.Dropdown>
      </Popover>
      {stepButton(1)}
    </div>
  );
});
