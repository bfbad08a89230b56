/** Transfers with their matches. It draws only the rows in view, and is worked from the keyboard. */
import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { isLeftToExplain, isNew, type MatchedRow } from '#shared/books/statements/preview';
import { formatDate } from '#shared/core/dates';
import { formatMoney, HOME_CURRENCY } from '#shared/core/money';
import { phraseBy } from '#shared/core/phrase';
import { describeBooking } from '#shared/domain/statements/bill';
import { leftOver } from '#shared/domain/statements/open-bills';
import { useWords, type Words } from '../../app/i18n';
import list from '../../components/list/list.module.css';
import { Gap, KEY_STEPS, ROW_HEIGHT, rowsInView } from '../../components/list/virtual-rows';
import { Status } from '../../components/Status';

const TONES = {
  certain: 'good',
  chosen: 'good',
  doubtful: 'attention',
  known: 'muted',
  typed: 'muted',
} as const;

/** The booking, and under it the reason. */
function bookingLines(row: MatchedRow, { t, say, language }: Words): [string, string] {
  const { state, proposals, payment, lookalikes, transfer } = row;
  const [first] = proposals;
  if (!isNew(row)) return [payment?.number ?? '', t('statements.notAgain')];
  const doubt = lookalikes?.[0] && t('statements.maybeTyped', { number: lookalikes[0].number });
  if (!first) return [t('statements.noProposal'), doubt ?? t('statements.onSuspense')];
  const rest = first.shares.length > 0 ? leftOver(transfer.amount, first.shares) : 0;
  const excess =
    rest !== 0 &&
    t('statements.leftOver', { amount: formatMoney(rest, language, transfer.currency) });
  const booking = say(describeBooking(first));
  return [
    state === 'doubtful' ? t('statements.proposed', { booking }) : booking,
    [say(first.reason), excess, doubt].filter(Boolean).join('; '),
  ];
}

function Cells({ row }: { row: MatchedRow }): ReactNode {
  const words = useWords();
  const { t, amount, language } = words;
  const { date, counterparty, title, operation, currency } = row.transfer;
  const state = isLeftToExplain(row) ? 'doubtful' : row.state;
  const twoLines = (upper: string, lower: string): ReactNode => (
    <td data-hinted title={`${upper}\n${lower}`}>
      {upper}
      <small>{lower}</small>
    </td>
  );
  return (
    <>
      <td data-type="date" style={{ paddingLeft: 16 }}>
        {formatDate(date)}
      </td>
      {twoLines(counterparty || operation, title)}
      <td className="figure">
        {currency === HOME_CURRENCY
          ? amount(row.transfer.amount)
          : formatMoney(row.transfer.amount, language, currency)}
      </td>
      {twoLines(...bookingLines(row, words))}
      <td>
        <Status
          label={{
            ...phraseBy((lng) => t(`statements.states.${state}`, { lng })),
            tone: TONES[state],
          }}
        />
      </td>
    </>
  );
}

interface Props {
  readonly rows: readonly MatchedRow[];
  readonly isBusy: boolean;
  /** By a dialog. The table takes the cursor back when it closes. */
  readonly isCovered: boolean;
  readonly onOpen: (row: MatchedRow) => void;
  /** Answers whether the cursor moves on, as it must unless the row is about to go. */
  readonly onAccept: (row: MatchedRow) => boolean;
  readonly onPutOff?: (row: MatchedRow) => void;
}

export function MatchTable({
  rows,
  isBusy,
  isCovered,
  onOpen,
  onAccept,
  onPutOff,
}: Props): ReactNode {
  const { t } = useWords();
  const idPrefix = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const table = useRef<HTMLTableElement>(null);
  const [wanted, setWanted] = useState(0);
  const active = Math.min(wanted, rows.length - 1);
  const virtualizer = useVirtualizer(rowsInView(rows.length, () => scroller.current));
  const visible = virtualizer.getVirtualItems();
  const [first, last] = [visible[0]?.index ?? 0, visible.at(-1)?.index ?? -1];
  useEffect(() => {
    if (!isCovered) table.current?.focus();
  }, [isCovered]);

  function moveTo(index: number): void {
    const within = Math.max(0, Math.min(rows.length - 1, index));
    setWanted(within);
    virtualizer.scrollToIndex(within);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[active];
    const step = KEY_STEPS[event.key];
    if (!row || event.ctrlKey || event.metaKey) return;
    if (step !== undefined) moveTo(active + step);
    else if (event.key === 'Enter') onOpen(row);
    else if (event.key === 'Delete') onPutOff?.(row);
    else if (event.key !== ' ') return;
    else if (!event.repeat && onAccept(row)) {
      const next = rows.findIndex((other, index) => index > active && other.state === 'doubtful');
      if (next >= 0) moveTo(next);
    }
    event.preventDefault();
  }

  const below = rows.length - 1 - last;
  return (
    <div ref={scroller} className={list['scroller']}>
      <table
        ref={table}
        role="grid"
        className={list['table']}
        tabIndex={0}
        aria-label={t('statements.rows')}
        aria-busy={isBusy}
        aria-activedescendant={
          active >= first && active <= last ? `${idPrefix}${active}` : undefined
        }
        onKeyDown={onKeyDown}
      >
        <thead>
          <tr className={list['figureTitle']}>
            <th style={{ width: 106, paddingLeft: 16 }}>{t('fields.date')}</th>
            <th>{t('statements.transaction')}</th>
            <th className="figure" style={{ width: 130 }}>
              {t('fields.amount')}
            </th>
            <th style={{ width: '39%' }}>{t('statements.booking')}</th>
            <th style={{ width: 140 }}>{t('statements.state')}</th>
          </tr>
        </thead>
        <tbody>
          {first > 0 && <Gap height={first * ROW_HEIGHT} span={5} />}
          {rows.slice(first, last + 1).map((row, offset) => (
            <tr
              key={row.key}
              id={`${idPrefix}${first + offset}`}
              className={list['row']}
              data-active={first + offset === active || undefined}
              aria-selected={first + offset === active}
              onClick={() => {
                setWanted(first + offset);
                onOpen(row);
              }}
            >
              <Cells row={row} />
            </tr>
          ))}
          <Gap height={below > 0 ? below * ROW_HEIGHT : undefined} span={5} />
        </tbody>
      </table>
    </div>
  );
}
