import { useDocumentTitle } from '@mantine/hooks';
import { IconArrowLeft } from '@tabler/icons-react';
import { memo, type ReactNode } from 'react';
import type { TillStatus } from '#shared/books/till/queries';
import type { PrinterStatus } from '#shared/domain/devices/status';
import { useSetup } from '../../app/books/hooks';
import { useWords, type Words } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { useMayOpen } from '../users/use-rights';
import { UserSwitch } from '../users/UserSwitch';
import { Key } from './Key';
import classes from './till.module.css';

interface Props {
  /** Null in training. */
  readonly status: TillStatus | null;
  readonly isSimulated: boolean;
  readonly printer: PrinterStatus | undefined;
  readonly isPrinting: boolean;
  readonly menu: ReactNode;
}

function describe({ printer, isPrinting }: Props, { t, say }: Words): [tone: string, text: string] {
  if (isPrinting) return ['good', t('till.printer.printing')];
  if (!printer) return ['muted', t('till.printer.checking')];
  if (printer.name === 'not-set-up') return ['bad', t('till.printer.none')];
  if (printer.name === 'trouble') return ['bad', t('till.printer.trouble')];
  const { warning, isFiscal, isTraining } = printer.facts;
  if (warning) return ['attention', say(warning.message)];
  return isFiscal || isTraining
    ? ['good', t('till.printer.ready')]
    : ['attention', t('till.printer.notFiscal')];
}

export const TopBar = memo(function TopBar(props: Props): ReactNode {
  const { status, isSimulated, menu } = props;
  const words = useWords();
  const { t } = words;
  const { company } = useSetup();
  // A cashier has no dashboard, and would only be sent back here.
  const home = useMayOpen()(paths.dashboard) ? paths.dashboard : paths.tillOffice();
  const title = status?.till.name ?? t('till.trainingTitle');
  const [tone, text] = describe(props, words);
  const shift = status?.shift && t('till.shiftSince', { number: status.shift.number });
  const warning = t(status ? 'till.simulatedNote' : 'till.trainingNote');
  useDocumentTitle(`${title} – Rachuba`);
  return (
    <header className={classes['bar']}>
      <Key look="bar" onClick={() => navigate(home)}>
        <IconArrowLeft size={18} aria-hidden />
        {t('till.leave')}
      </Key>
      <h1>{title}</h1>
      <p data-training={isSimulated}>
        {isSimulated ? warning : [company.name, shift].filter(Boolean).join(' · ')}
      </p>
      <span
        role="status"
        aria-label={t('till.printer.label')}
        className={classes['printer']}
        data-tone={tone}
      >
        {text}
      </span>
      <UserSwitch />
      {menu}
    </header>
  );
});
