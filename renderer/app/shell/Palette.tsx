/** Ctrl+K: any action, page, document, counterparty or item, by a few of its letters. */
import { useHotkeys } from '@mantine/hooks';
import { Spotlight, spotlight } from '@mantine/spotlight';
import { IconLock, IconSearch } from '@tabler/icons-react';
import { useEffect, useId, useState, type ReactNode } from 'react';
import { fold, matchesAll, searchTerms } from '#shared/core/text';
import { holdKeysUntil } from '../../components/form/type-ahead';
import { useChoice } from '../../components/use-choice';
import { lock } from '../../features/users/session';
import { useActor } from '../../features/users/use-rights';
import { useBooks, useFreshAnswer, useSetup } from '../books/hooks';
import { useWords } from '../i18n';
import { notifyFailure } from '../notices';
import { mayOpen } from '../page-rights';
import { commandsFor, findingsOf, type Offer } from './offers';
import classes from './palette.module.css';

function take(offer: Offer | undefined): void {
  if (!offer) return;
  spotlight.close();
  offer.run();
}

/** The rows are plain elements, because all of them are drawn again at every keystroke. */
function PaletteContent(): ReactNode {
  const words = useWords();
  const { t } = words;
  const id = useId();
  const books = useBooks();
  const setup = useSetup();
  const [search, setSearch] = useState('');
  const { answer, isFresh } = useFreshAnswer(
    'searchEverything',
    search.trim() === '' ? null : { search },
  );
  const actor = useActor();
  const locking = {
    group: t('palette.actions'),
    label: t('users.lock'),
    icon: IconLock,
    run: () => void lock(books).catch(notifyFailure),
  };
  const terms = searchTerms(search);
  const isLockFound =
    actor.userId !== undefined && terms.length > 0 && matchesAll(fold(locking.label), terms);
  const all: Offer[] = [
    ...commandsFor(search, setup, t),
    ...(isLockFound ? [locking] : []),
    ...(answer ? findingsOf(answer, words) : []),
  ];
  const offers = all.filter(({ path }) => path === undefined || mayOpen(actor, path));
  const { active, onKeyDown } = useChoice({
    search,
    count: offers.length,
    first: 0,
    isFresh,
    onChoose: (index) => take(offers[index]),
  });

  useEffect(() => void books.query('prepareSearch', undefined), [books]);
  useEffect(() => {
    document.getElementById(`${id}${active}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, active]);

  return (
    <>
      <label className={classes['box']}>
        <IconSearch size={19} aria-hidden />
        <input
          data-autofocus
          autoFocus
          role="combobox"
          aria-label={t('common.search')}
          aria-expanded
          aria-controls={id}
          aria-activedescendant={active < 0 ? undefined : `${id}${active}`}
          aria-busy={!isFresh}
          placeholder={t('palette.placeholder')}
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
          onKeyDown={onKeyDown}
        />
      </label>
      <div
        id={id}
        role="listbox"
        aria-label={t('common.search')}
        className={classes['offers']}
        tabIndex={-1}
      >
        {offers.map((offer, index) => (
          <div
            key={index}
            id={`${id}${index}`}
            role="option"
            aria-selected={index === active}
            className={classes['offer']}
            data-group={offer.group === offers[index - 1]?.group ? undefined : offer.group}
            onClick={() => take(offer)}
          >
            <div>
              <offer.icon size={17} stroke={1.6} aria-hidden />
              <span className={classes['label']}>{offer.label}</span>
              <span className={classes['detail']}>{offer.detail}</span>
              <span className="figure">{offer.figure}</span>
            </div>
          </div>
        ))}
      </div>
      {offers.length === 0 && isFresh && (
        <p className={classes['nothing']}>{t('common.nothingFound')}</p>
      )}
    </>
  );
}

function hasCursor(): boolean {
  return document.activeElement?.closest('.mantine-Spotlight-content') instanceof Element;
}

export function Palette(): ReactNode {
  useHotkeys([['mod+K', () => holdKeysUntil(hasCursor)]], []);
  const { t } = useWords();
  return (
    <Spotlight.Root
      shortcut="mod+K"
      tagsToIgnore={[]}
      size={680}
      transitionProps={{ duration: 0 }}
      overlayProps={{ backgroundOpacity: 0.35, blur: 0 }}
      attributes={{ content: { 'aria-label': t('common.search') } }}
    >
      <PaletteContent />
    </Spotlight.Root>
  );
}
