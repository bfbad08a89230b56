import { Menu } from '@mantine/core';
import { IconRepeat } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { BookDocument } from '#shared/domain/documents/document';
import { RECURRING_PROCEDURES } from '#shared/domain/recurring/template';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';

/** In the menu of an invoice that a template could repeat. */
export function MakeRecurringItem({ document }: { document: BookDocument }): ReactNode {
  const { t } = useWords();
  const canRecur =
    document.kind === 'sales-invoice' &&
    document.form === 'standard' &&
    document.buyerNumber === '' &&
    RECURRING_PROCEDURES.some((procedure) => procedure === document.procedure);
  if (!canRecur) return null;
  return (
    <Menu.Item
      leftSection={<IconRepeat size={16} aria-hidden />}
      onClick={() => navigate(paths.recurring('new', { invoice: document.id }))}
    >
      {t('recurring.fromInvoice')}
    </Menu.Item>
  );
}
