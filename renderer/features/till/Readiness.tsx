import type { ReactNode } from 'react';
import type { TillStatus } from '#shared/books/till/queries';
import { formatDate } from '#shared/core/dates';
import type { PrinterStatus } from '#shared/domain/devices/status';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { useMay } from '../users/use-rights';
import { Key } from './Key';
import { Notice } from './Notices';
import type { Office } from './OfficeMenu';

interface Props {
  readonly status: TillStatus | null;
  readonly printer: PrinterStatus | undefined;
  readonly onOpen: (office: Office) => void;
}

/** The first thing that would stop a sale, with its remedy. */
export function Readiness({ status, printer, onOpen }: Props): ReactNode {
  const { t, say } = useWords();
  const may = useMay();
  if (printer?.name === 'not-set-up') {
    return (
      <Notice tone="bad" title={t('till.printer.none')} text={t('till.printer.noneText')}>
        {may('configure') && (
          <Key onClick={() => navigate(`${paths.settings('devices')}?till=${status?.till.id}`)}>
            {t('till.printer.setUp')}
          </Key>
        )}
      </Notice>
    );
  }
  if (printer?.name === 'trouble')
    return (
      <Notice tone="bad" title={t('till.printer.trouble')} text={say(printer.problem.message)} />
    );
  const [oldest] = status?.unreported ?? [];
  if (status?.isReportLate && oldest) {
    const title = t('till.reportLate', { date: formatDate(oldest.date) });
    return (
      <Notice tone="attention" title={title} text={t('till.reportLateText')}>
        {may('till-reports') && (
          <Key onClick={() => onOpen('report')}>{t('tillOffice.forms.report')}</Key>
        )}
      </Notice>
    );
  }
  if (!status?.till.needsShift || status.shift) return null;
  return (
    <Notice tone="attention" title={t('till.noShift')} text={t('till.noShiftText')}>
      <Key onClick={() => onOpen('shift')}>{t('tillOffice.shift.open')}</Key>
    </Notice>
  );
}
