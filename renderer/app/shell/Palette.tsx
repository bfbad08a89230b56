/** Ctrl+K: any action, page, document, counterparty or item, by a few of its letters. */
import {
  Spotlight,
  type SpotlightActionData,
  type SpotlightActionGroupData,
} from '@mantine/spotlight';
import {
  IconBox,
  IconBuilding,
  IconFileText,
  IconSearch,
  IconSettings,
  IconUser,
} from '@tabler/icons-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Findings } from '#shared/books/search/queries';
import { formatDate } from '#shared/core/dates';
import { magnitude } from '#shared/core/money';
import { fold, matchesAll, searchTerms } from '#shared/core/text';
import { DOCUMENT_KIND_NAMES } from '#shared/domain/documents/document';
import { useChoice } from '../../components/use-choice';
import { SETTINGS_TABS } from '../../features/settings/tabs';
import { useBooks, useFreshAnswer, useSetup } from '../books/hooks';
import { useWords, type Words } from '../i18n';
import { chooseCompany } from '../launcher';
import { navigate } from '../navigation';
import { paths } from '../paths';
import { creationActions, menuFor, type Destination } from './menu';

const LIST_ID = 'palette-action';

function actionOf(
  { label, path, icon: Icon }: Destination,
  details: readonly string[] = [],
): SpotlightActionData {
  return {
    id: path,
    label,
    description: details.filter((detail) => detail !== '').join(' · '),
    leftSection: <Icon size={18} stroke={1.6} aria-hidden />,
    onClick: () => navigate(path),
  };
}

function foundGroups(found: Findings, { t, say, money }: Words): SpotlightActionGroupData[] {
  const counterparties = found.counterparties.map(({ id, name, taxId, city }) =>
    actionOf({ label: name, path: paths.counterparty(id), icon: IconUser }, [taxId, city]),
  );
  const documents = found.documents.map(({ id, kind, number, party, date, gross }) => ({
    ...actionOf(
      {
        label: `${say(DOCUMENT_KIND_NAMES[kind])} ${number}`,
        path: paths.document(id),
        icon: IconFileText,
      },
      [formatDate(date), party],
    ),
    rightSection: gross !== 0 && (
      <span className="figure">{money(kind === 'payment-out' ? magnitude(gross) : gross)}</span>
    ),
  }));
  const items = found.items.map(({ id, name, code }) =>
    actionOf({ label: name, path: paths.item(id), icon: IconBox }, [code]),
  );
  return [
    { group: t('menu.counterparties'), actions: counterparties },
    { group: t('palette.documents'), actions: documents },
    { group: t('menu.items'), actions: items },
  ];
}

export function Palette(): ReactNode {
  const words = useWords();
  const { t } = words;
  const books = useBooks();
  const { company } = useSetup();
  const [search, setSearch] = useState('');
  const { answer: found, isFresh } = useFreshAnswer(
    'searchEverything',
    search.trim() === '' ? null : { search },
  );

  const terms = searchTerms(search);
  const isWanted = ({ label = '' }: SpotlightActionData): boolean => matchesAll(fold(label), terms);
  const settings = SETTINGS_TABS.map((tab) => ({
    label: `${t('menu.settings')}: ${t(`settings.tabs.${tab}`)}`,
    path: paths.settings(tab),
    icon: IconSettings,
  }));
  const pages = [...menuFor(company, t).flatMap((group) => group.destinations), ...settings];
  const switching = {
    ...actionOf({ label: t('menu.switchCompany'), path: 'companies', icon: IconBuilding }),
    onClick: () => void chooseCompany(),
  };
  const groups = [
    { group: t('palette.goTo'), actions: pages.map((page) => actionOf(page)).filter(isWanted) },
    {
      group: t('palette.actions'),
      actions: [...creationActions(t).map((action) => actionOf(action)), switching].filter(
        isWanted,
      ),
    },
  ];
  const shown = [
    ...(terms.length === 0 ? groups.toReversed() : groups),
    ...(found ? foundGroups(found, words) : []),
  ];

  const actions = shown.flatMap((group) => group.actions);
  const { active, onKeyDown } = useChoice({
    search,
    count: actions.length,
    first: 0,
    isFresh,
    onChoose: (index) => document.getElementById(`${LIST_ID}-${index}`)?.click(),
  });
  useEffect(() => {
    document.getElementById(`${LIST_ID}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }, [active]);

  return (
    <Spotlight.Root
      query={search}
      onQueryChange={setSearch}
      onSpotlightOpen={() => void books.query('prepareSearch', undefined)}
      shortcut="mod+K"
      tagsToIgnore={[]}
      scrollable
      maxHeight={460}
      transitionProps={{ duration: 0 }}
      attributes={{ content: { 'aria-label': t('common.search') } }}
    >
      <Spotlight.Search
        leftSection={<IconSearch size={18} aria-hidden />}
        placeholder={t('palette.placeholder')}
        aria-label={t('common.search')}
        aria-busy={!isFresh}
        onKeyDownCapture={onKeyDown}
      />
      <Spotlight.ActionsList>
        {shown
          .filter((group) => group.actions.length > 0)
          .map(({ group, actions: own }) => (
            <Spotlight.ActionsGroup key={group} label={group}>
              {own.map((action) => {
                const index = actions.indexOf(action);
                return (
                  <Spotlight.Action
                    key={index}
                    {...action}
                    id={`${LIST_ID}-${index}`}
                    mod={{ selected: index === active }}
                  />
                );
              })}
            </Spotlight.ActionsGroup>
          ))}
        {actions.length === 0 && isFresh && (
          <Spotlight.Empty>{t('common.nothingFound')}</Spotlight.Empty>
        )}
      </Spotlight.ActionsList>
    </Spotlight.Root>
  );
}
