import { Group, NativeSelect, Text } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { BatchView } from '#shared/books/transfers/views';
import { laterOf } from '#shared/core/dates';
import { unwrap } from '#shared/core/result';
import {
  ELIXIR_ENCODINGS,
  fitsElixir,
  writeElixir,
  type ElixirEncoding,
} from '#shared/formats/elixir/write';
import { safeFileName } from '#shared/formats/file-name';
import { writePain001 } from '#shared/formats/pain001/write';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { deliver } from '../../app/output/deliver';
import { ActionButton } from '../../components/ActionButton';
import { Panel } from '../../components/Page';

const FORMATS = {
  elixir: 'Elixir-O (PLI)',
  '09': 'pain.001.001.09 (XML)',
  '03': 'pain.001.001.03 (XML)',
} as const;
const ENCODING_NAMES = {
  'windows-1250': 'Windows-1250',
  'iso-8859-2': 'ISO-8859-2',
  cp852: 'CP852',
  'utf-8': 'UTF-8',
} as const;

interface FileChoice {
  readonly format: keyof typeof FORMATS;
  readonly encoding: ElixirEncoding;
}

/** Saved again, a file holds only what is still awaited, and moves past dates to today. */
export function FilePanel({ view }: { view: BatchView }): ReactNode {
  const { t } = useWords();
  const { today } = useSetup();
  const { number, payer, moneyAccountId } = view.batch;
  const [choice, choose] = useLocalStorage<FileChoice>({
    key: `transfer file ${moneyAccountId}`,
    defaultValue: { format: 'elixir', encoding: 'windows-1250' },
    getInitialValueInEffect: false,
  });
  const orders = view.orders
    .filter(({ state }) => state === 'awaited')
    .map((order) => ({ ...order, date: laterOf(order.date, today) }));
  const formats = (['elixir', '09', '03'] as const).filter(
    (one) => one !== 'elixir' || fitsElixir(payer, orders),
  );
  const format = formats.includes(choice.format) ? choice.format : '09';

  async function save(): Promise<void> {
    const content =
      format === 'elixir'
        ? unwrap(writeElixir(payer, orders, choice.encoding))
        : writePain001({ number, payer, orders, createdAt: view.at }, format);
    await deliver('save', safeFileName(number, format === 'elixir' ? 'pli' : 'xml'), content);
  }
  return (
    <Panel>
      <Group align="end" gap="xs" wrap="nowrap" role="group" aria-label={t('transfers.file')}>
        <NativeSelect
          label={t('transfers.format')}
          data={formats.map((value) => ({ value, label: FORMATS[value] }))}
          value={format}
          onChange={(event) =>
            choose({ ...choice, format: event.currentTarget.value as FileChoice['format'] })
          }
        />
        {format === 'elixir' && (
          <NativeSelect
            label={t('transfers.encoding')}
            data={ELIXIR_ENCODINGS.map((value) => ({
              value,
              label: value === 'ascii' ? t('transfers.noPolishLetters') : ENCODING_NAMES[value],
            }))}
            value={choice.encoding}
            onChange={(event) =>
              choose({ ...choice, encoding: event.currentTarget.value as ElixirEncoding })
            }
          />
        )}
        <ActionButton
          main
          hotkey="Z"
          icon={IconDownload}
          onClick={() => void save().catch(notifyFailure)}
        >
          {t('transfers.save')}
        </ActionButton>
        <Text size="sm" c="dimmed" flex={1} ml="xs" pb={6}>
          {t('transfers.fileHint', { count: orders.length })}
        </Text>
      </Group>
    </Panel>
  );
}
