import { Button, Stack } from '@mantine/core';
import { IconCashRegister, IconPlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { monthOf, monthPeriod } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Outcome } from '#shared/formats/journal/change';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate, usePlace } from '../../app/navigation';
import { paths, type PageProps } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { ReportList } from '../../components/list/ReportList';
import { Page } from '../../components/Page';
import { NotFound } from '../../components/PageFailure';
import { PageTabs } from '../../components/PageTabs';
import { Allowed } from '../users/Allowed';
import { useMay, useMayOpen } from '../users/use-rights';
import { PRINTER_FORMS, TILL_FORM_NAMES, TILL_FORM_NEEDS, TILL_TABS } from './actions';
import type { TillFormName } from './actions';
import { LateReportNote } from './LateReportNote';
import { TillCard } from './TillCard';
import { TillForm } from './TillForm';
import { useOwnTills } from './use-till';

const TAB_FORMS = {
  tills: ['setup'],
  receipts: ['invoice'],
  'daily-reports': ['periodic', 'typedReport', 'report'],
  'till-returns': ['return'],
  'till-mistakes': ['mistake'],
  shifts: ['shift'],
} as const satisfies Record<(typeof TILL_TABS)[number], readonly TillFormName[]>;

/** These end in a paper to print, so the user is taken to it. */
const LEADING_ON: readonly TillFormName[] = ['report', 'return', 'mistake', 'invoice'];

export function TillOfficePage({ params }: PageProps): ReactNode {
  const { t } = useWords();
  const { company, today } = useSetup();
  const may = useMay();
  const mayOpen = useMayOpen();
  const all = useAnswer('tills', undefined)?.tills;
  const own = useOwnTills();
  const asked = new URLSearchParams(usePlace().search).get('form');
  const [opened, setOpened] = useState<{ name: TillFormName; tillId: Id } | null>(null);
  const tab = TILL_TABS.find((one) => one === (params.id ?? 'tills'));
  if (!tab || !company.modules.includes('till')) return <NotFound />;
  if (!all || !own) return null;

  const tillsFor = (name: TillFormName): Id[] =>
    own
      .filter(({ till }) => till.kind === 'printer' || !PRINTER_FORMS.includes(name))
      .map(({ till }) => till.id);
  /** With several tills to choose from, the form is opened from the till's own card. */
  const formFor = (name: TillFormName | undefined): typeof opened => {
    if (!name || !may(TILL_FORM_NEEDS[name])) return null;
    const [tillId, other] = name === 'setup' ? [''] : tillsFor(name);
    return tillId === undefined || other ? null : { name, tillId };
  };
  const start = (name: TillFormName): void => {
    const form = formFor(name);
    if (form) setOpened(form);
    else navigate(paths.tillOffice());
  };
  const form = opened ?? formFor(TILL_FORM_NAMES.find((name) => name === asked));
  const close = (outcome: Outcome | null): void => {
    setOpened(null);
    if (outcome && form && LEADING_ON.includes(form.name)) navigate(paths.document(outcome.id));
    else if (asked) navigate(paths.tillOffice(tab), { replace: true });
  };

  const names = TAB_FORMS[tab].filter((name) => name === 'setup' || tillsFor(name).length > 0);
  const actions = names.map((name, index) => (
    <ActionButton
      key={name}
      need={TILL_FORM_NEEDS[name]}
      {...(index === names.length - 1 && { main: true, hotkey: 'N', icon: IconPlus })}
      onClick={() => start(name)}
    >
      {t(name === 'setup' ? 'tillOffice.setup.new' : `tillOffice.forms.${name}`)}
    </ActionButton>
  ));
  const empty = (
    <Empty
      icon={IconCashRegister}
      title={t(`tillOffice.empty.${tab}.title`)}
      text={t(`tillOffice.empty.${tab}.text`)}
    >
      {all.length === 0 && (
        <Allowed need="configure">
          <Button variant="light" onClick={() => start('setup')}>
            {t('tillOffice.setup.new')}
          </Button>
        </Allowed>
      )}
    </Empty>
  );
  const cards = (
    <Stack gap={14}>
      {all.map((status) => (
        <TillCard
          key={status.till.id}
          status={status}
          onOpen={(name, tillId) => setOpened({ name, tillId })}
        />
      ))}
    </Stack>
  );
  return (
    <Page
      title={t('tillOffice.title')}
      note={tab !== 'tills' && <LateReportNote />}
      actions={actions}
    >
      <PageTabs
        tabs={TILL_TABS.filter((one) => mayOpen(paths.tillOffice(one))).map((value) => ({
          value,
          label: t(`tillOffice.tabs.${value}`),
        }))}
        current={tab}
        onChosen={(chosen) => navigate(paths.tillOffice(chosen))}
      >
        {tab === 'tills' && (all.length > 0 ? cards : empty)}
        {tab !== 'tills' && (
          <ReportList key={tab} report={tab} usual={monthPeriod(monthOf(today))} empty={empty} />
        )}
      </PageTabs>
      {form && <TillForm key={form.name} {...form} onClose={close} />}
    </Page>
  );
}
