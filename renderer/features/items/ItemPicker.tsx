import { useRef, useState, type ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { formatDecimal } from '#shared/core/decimal';
import type { Id } from '#shared/core/ids';
import type { Item } from '#shared/domain/items/item';
import { convertPrice } from '#shared/domain/items/price';
import type { PricingRule } from '#shared/domain/vat/calculator';
import { formatRate } from '#shared/domain/vat/rates';
import { useBooks, useFreshAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { useField } from '../../components/form/fields';
import { focusNextField } from '../../components/form/focus';
import { Picker } from '../../components/form/Picker';
import type { LineValues } from '../documents/line-values';
import { useMay } from '../users/use-rights';
import { ItemDialog } from './ItemDialog';

const OPTIONS_SHOWN = 8;

interface Props {
  /** The line's place in the form. */
  readonly path: string;
  readonly pricing: PricingRule['pricing'];
  readonly onPicked: (item: Item) => void;
  /** The name was typed over, so the line is no longer the catalogue's item. */
  readonly onCleared?: () => void;
}

/** A line's name: Enter takes the catalogue's suggestion, and Tab keeps the text as typed. */
export function ItemPicker({ path, pricing, onPicked, onCleared }: Props): ReactNode {
  const may = useMay();
  const { t, language } = useWords();
  const books = useBooks();
  const { getValues, setValue } = useFormContext();
  const holder = useRef<HTMLDivElement>(null);
  const {
    value: text,
    change,
    input,
  } = useField<string>({
    name: `${path}.name`,
    label: t('fields.name'),
    bare: true,
    placeholder: t('items.pickHint'),
  });
  const [opened, setOpened] = useState(false);
  const [creating, setCreating] = useState<LineValues | null>(null);
  const found = useFreshAnswer('findItems', opened ? { search: text, limit: OPTIONS_SHOWN } : null);

  const pick = (item: Item): void => {
    change(item.name);
    setValue(`${path}.itemId`, item.id);
    onPicked(item);
  };
  const type = (typed: string): void => {
    const line = getValues(path) as LineValues;
    // Words added after the item's name only describe it further.
    const isSameItem =
      typed.startsWith(line.name) || (typed.length > 1 && line.name.startsWith(typed));
    change(typed);
    if (line.itemId === '' || isSameItem) return;
    setValue(`${path}.itemId`, '');
    onCleared?.();
  };
  const closeDialog = async (savedId: Id | null): Promise<void> => {
    const saved = savedId === null ? null : await books.query('item', { id: savedId });
    const box = holder.current?.querySelector('input');
    setCreating(null);
    if (saved) pick(saved.value);
    if (saved && box) focusNextField(box);
    else box?.focus();
  };
  const detailOf = (item: Item): string => {
    const price = formatDecimal(
      convertPrice(item.price, item.rate, item.pricing, pricing),
      language,
      2,
    );
    return `${price} / ${item.unit || '–'} · ${formatRate(item.rate, language)}`;
  };

  return (
    <div ref={holder}>
      <Picker
        input={{ ...input, title: text }}
        text={text}
        onType={type}
        opened={opened}
        onOpenedChange={setOpened}
        options={(found.answer ?? []).map((item) => ({
          label: item.name,
          detail: detailOf(item),
          choose: () => pick(item),
        }))}
        isFresh={found.isFresh}
        create={
          may('edit-records') && text.trim()
            ? {
                label: t('items.createNamed', { name: text }),
                start: () => setCreating(getValues(path) as LineValues),
              }
            : null
        }
        unmatched="keep"
      />
      {creating && (
        <ItemDialog
          start={{
            name: creating.name,
            unit: creating.unit,
            price: creating.price,
            rate: creating.rate,
            pricing,
          }}
          onClose={(savedId) => void closeDialog(savedId).catch(notifyFailure)}
        />
      )}
    </div>
  );
}
