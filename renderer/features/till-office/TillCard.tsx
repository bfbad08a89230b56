import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { TillStatus } from '#shared/books/till/queries';
import { formatDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { Panel } from '../../components/Page';
import { PrinterLight } from '../devices/PrinterLight';
import { DocumentLink } from '../documents/EffectPanels';
import { useMay } from '../users/use-rights';
import { PRINTER_FORMS, TILL_FORM_NAMES, TILL_FORM_NEEDS, type TillFormName } from './actions';
import { UnsettledJobs } from './UnsettledJobs';

interface Props {
  readonly status: TillStatus;
  readonly onOpen: (name: TillFormName, tillId: Id) => void;
}

function Facts({ status: { till, shift, cash, unreported } }: Pick<Props, 'status'>): ReactNode {
  const { t, money } = useWords();
  const waiting = unreported.reduce((sum, { count }) => sum + count, 0);
  const book = paths.report('cash-book', { filters: { account: till.moneyAccountId } });
  const facts = [
    [
      t('tillOffice.card.cash'),
      <a key="cash" href={`#${book}`}>
        {money(cash)}
      </a>,
    ],
    [
      t('tillOffice.card.shift'),
      shift ? (
        <span key="shift">
          <DocumentLink {...shift} /> {shift.cashier}
        </span>
      ) : (
        t('tillOffice.card.noShift')
      ),
    ],
    [t('tillOffice.card.waiting'), waiting],
  ] as const;
  return (
    <Group gap={40}>
      {facts.slice(0, till.kind === 'printer' ? undefined : 1).map(([label, value]) => (
        <div key={label}>
          <Text size="xs" c="dimmed">
            {label}
          </Text>
          <Text fw={600}>{value}</Text>
        </div>
      ))}
    </Group>
  );
}

export function TillCard({ status, onOpen }: Props): ReactNode {
  const { t } = useWords();
  const may = useMay();
  const { today } = useSetup();
  const { till, isOwn, shift, unreported, isReportLate } = status;
  const isUsable = isOwn && !till.archived;
  const prints = isUsable && till.kind === 'printer';
  const names = TILL_FORM_NAMES.filter(
    (name) =>
      may(TILL_FORM_NEEDS[name]) &&
      (name === 'setup' || (isUsable && (prints || !PRINTER_FORMS.includes(name)))),
  );
  const labelOf = (name: TillFormName): string =>
    name === 'shift'
      ? t(shift ? 'tillOffice.shift.close' : 'tillOffice.shift.open')
      : t(`tillOffice.forms.${name}`);
  const reason = till.archived ? 'card.archived' : 'card.elsewhere';
  const note = (
    <Text size="sm" c="dimmed">
      {t(`tillOffice.${isUsable ? 'kinds.register' : reason}`)}
    </Text>
  );
  const isAtTill = may(['till', 'till-cash', 'till-reports']);
  const late = unreported.filter(({ date }) => date < today).map(({ date }) => formatDate(date));
  return (
    <Panel title={till.name} action={prints ? isAtTill && <PrinterLight tillId={till.id} /> : note}>
      <Stack gap={12}>
        {prints && isAtTill && <UnsettledJobs tillId={till.id} />}
        {isReportLate && (
          <Alert color="yellow" py="xs" icon={<IconAlertTriangle aria-hidden />}>
            {t('tillOffice.card.late', { days: late.slice(0, 10).join(', ') })}
          </Alert>
        )}
        <Facts status={status} />
        <Group gap="xs">
          {prints && may('till') && (
            <Button size="xs" onClick={() => navigate(paths.checkout(till.id))}>
              {t('till.open')}
            </Button>
          )}
          {names.map((name) => (
            <Button key={name} size="xs" variant="default" onClick={() => onOpen(name, till.id)}>
              {labelOf(name)}
            </Button>
          ))}
          {prints && may('configure') && (
            <Button
              size="xs"
              variant="default"
              onClick={() => navigate(`${paths.settings('devices')}?till=${till.id}`)}
            >
              {t('tillOffice.card.devices')}
            </Button>
          )}
        </Group>
      </Stack>
    </Panel>
  );
}
