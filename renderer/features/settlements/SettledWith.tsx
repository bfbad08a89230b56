import { ActionIcon, Button, Popover, Text } from '@mantine/core';
import { IconArrowBackUp } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Settlement } from '#shared/books/settlements/settled-with';
import { formatDate } from '#shared/core/dates';
import { formatMoney, magnitude, type Currency } from '#shared/core/money';
import { unwrap } from '#shared/core/result';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyDone, notifyFailure } from '../../app/notices';
import { SmallTable } from '../../components/SmallTable';
import { DocumentLink } from '../documents/EffectPanels';

const AGAINST_SHOWN = 3;

function UndoButton({
  settlement: { undo, other, difference },
}: {
  settlement: Settlement;
}): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const [isAsking, setAsking] = useState(false);
  if (!undo) return null;
  const confirm = (): void => {
    setAsking(false);
    books
      .execute('undoSettlement', undo)
      .then(unwrap)
      .then(() => notifyDone(t('settlements.undone')), notifyFailure);
  };
  const wording = difference === 0 ? 'settlements.undoText' : 'settlements.undoDifference';
  return (
    <Popover
      opened={isAsking}
      onChange={setAsking}
      width={260}
      position="bottom-end"
      shadow="md"
      trapFocus
      returnFocus
    >
      <Popover.Target>
        <ActionIcon
          variant="subtle"
          color="gray"
          size="sm"
          aria-label={t('settlements.undoWith', { number: other.number })}
          title={t('settlements.undo')}
          onClick={() => setAsking(!isAsking)}
        >
          <IconArrowBackUp size={16} aria-hidden />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown p="sm">
        <Text size="sm" mb={8}>
          {t(other.kind === 'set-off' ? 'settlements.undoSetOff' : wording)}
        </Text>
        <Button color="red.9" size="xs" onClick={confirm}>
          {t('settlements.undo')}
        </Button>
      </Popover.Dropdown>
    </Popover>
  );
}

interface Props {
  readonly settlements: readonly Settlement[];
  /** That of the document whose page this is. */
  readonly currency: Currency;
  readonly canUndo: boolean;
}

/** What a document is settled against, with a way to take each settlement back. */
export function SettledWith({ settlements, currency, canUndo }: Props): ReactNode {
  const { t, language, amount, money } = useWords();
  if (settlements.length === 0) return null;
  const columns = [
    { title: t('fields.document') },
    { title: t('fields.amount'), figure: true },
    ...(canUndo ? [{ title: t('settlements.undo'), untitled: true, width: 28 }] : []),
  ];
  const rows = settlements.map((settlement) => {
    const { other, date, against, difference } = settlement;
    const numbers = against.slice(0, AGAINST_SHOWN).map(({ number }) => number);
    const more = against.length > AGAINST_SHOWN ? ['…'] : [];
    return [
      <div key="link">
        <DocumentLink {...other} />
        <Text size="xs" c="dimmed" lh={1.2}>
          {[formatDate(date), ...numbers, ...more].join(', ')}
        </Text>
      </div>,
      <div key="amount">
        {settlement.currency === currency
          ? amount(settlement.amount)
          : formatMoney(settlement.amount, language, settlement.currency)}
        {difference !== 0 && (
          <Text size="xs" c="dimmed" lh={1.2}>
            {t(difference > 0 ? 'settlements.gain' : 'settlements.loss', {
              amount: money(magnitude(difference)),
            })}
          </Text>
        )}
      </div>,
      ...(canUndo ? [<UndoButton key="undo" settlement={settlement} />] : []),
    ];
  });
  return <SmallTable columns={columns} rows={rows} />;
}
