/** Who has something to settle or set off, and the documents that did so. */
import { Button, Group, Text } from '@mantine/core';
import { IconArrowsExchange, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { hundredths } from '#shared/core/money';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { pathOfLink, paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { ReportList } from '../../components/list/ReportList';
import { Allowed } from '../users/Allowed';
import { OtherActions } from './OtherActions';
import { SettlementsFrame } from './SettlementsFrame';

const PROPOSALS_SHOWN = 3;
const SET_OFFS = { filters: { way: 'setOff' } };

interface Props {
  readonly report: 'settlement-candidates' | 'settlement-documents';
  readonly texts: 'candidates' | 'documents';
  readonly label: string;
  readonly path: string;
  readonly children?: ReactNode;
}

function ListTab({ report, texts, label, path, children }: Props): ReactNode {
  const { t } = useWords();
  const start = (): void => navigate(path);
  const actions = (
    <OtherActions>
      <ActionButton main hotkey="N" icon={IconPlus} onClick={start}>
        {label}
      </ActionButton>
    </OtherActions>
  );
  const empty = (
    <Empty
      icon={IconArrowsExchange}
      title={t(`settlements.empty.${texts}`)}
      text={t(`settlements.emptyText.${texts}`)}
    >
      <Allowed>
        <Button variant="light" onClick={start}>
          {label}
        </Button>
      </Allowed>
    </Empty>
  );
  return (
    <SettlementsFrame actions={actions}>
      {children}
      <ReportList report={report} empty={empty} />
    </SettlementsFrame>
  );
}

export function CandidatesPage(): ReactNode {
  const { t } = useWords();
  return (
    <ListTab
      report="settlement-candidates"
      texts="candidates"
      label={t('settlements.settling')}
      path={paths.settling('')}
    />
  );
}

function SetOffProposals(): ReactNode {
  const { t, money } = useWords();
  const page = useAnswer('reportPage', {
    report: 'settlement-candidates',
    query: SET_OFFS,
    limit: PROPOSALS_SHOWN,
  });
  if (!page || page.rows.length === 0) return null;
  return (
    <Group gap="xs" mb={10}>
      <Text size="sm">{t('settlements.canSetOff')}</Text>
      {page.rows.map(({ id, link, cells: { counterparty, possible } }) => (
        <Button
          key={id}
          variant="light"
          size="compact-sm"
          maw={300}
          onClick={() => link && navigate(pathOfLink(link))}
        >
          {typeof counterparty === 'string' && counterparty}: {money(hundredths(Number(possible)))}
        </Button>
      ))}
      {page.next && (
        <a href={`#${paths.report('settlement-candidates', SET_OFFS)}`}>
          {t('settlements.everyone')}
        </a>
      )}
    </Group>
  );
}

export function DocumentsPage(): ReactNode {
  const { t } = useWords();
  return (
    <ListTab
      report="settlement-documents"
      texts="documents"
      label={t('settlements.newSetOff')}
      path={paths.form('setOff')}
    >
      <SetOffProposals />
    </ListTab>
  );
}
