/** One counterparty's self-billing agreements, with the firm on either side. */
import { Button, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { formatDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import { Allowed } from '../users/Allowed';
import { AgreementDialog, type AgreementValues } from './AgreementDialog';

export function Agreements({ counterpartyId }: { counterpartyId: Id }): ReactNode {
  const { t } = useWords();
  const { today } = useSetup();
  const agreements = useAnswer('selfBillingAgreements', undefined);
  const series = useAnswer('series', {}) ?? [];
  const [edited, setEdited] = useState<AgreementValues | null>(null);
  if (!agreements) return null;
  const blank: AgreementValues = {
    id: '',
    counterpartyId,
    role: 'buyer',
    validFrom: formatDate(today),
    validTo: '',
    reportedBy: 'buyer',
    disputesOn: 'invoice',
    needsAcceptance: false,
  };
  const rows = agreements
    .filter((agreement) => agreement.counterpartyId === counterpartyId)
    .map(({ seriesId, ...agreement }) => {
      const validFrom = formatDate(agreement.validFrom);
      const validTo = agreement.validTo ? formatDate(agreement.validTo) : '';
      return [
        t(`selfBilling.issuers.${agreement.role}`),
        validFrom,
        validTo || t('selfBilling.openEnded'),
        t(`selfBilling.reporters.${agreement.reportedBy}`),
        seriesId
          ? series.find(({ id }) => id === seriesId)?.nextNumber
          : t('selfBilling.numberedByBuyer'),
        <Allowed key="action" need="configure">
          <Button
            key="edit"
            variant="subtle"
            size="compact-xs"
            onClick={() => setEdited({ ...agreement, validFrom, validTo })}
          >
            {t('selfBilling.edit')}
          </Button>
        </Allowed>,
      ];
    });
  const columns = [
    { title: t('selfBilling.issuer') },
    { title: t('selfBilling.validFrom') },
    { title: t('selfBilling.validTo') },
    { title: t('selfBilling.reporter') },
    { title: t('selfBilling.nextNumber') },
    { title: t('common.edit'), untitled: true, figure: true },
  ];
  return (
    <Panel
      title={t('selfBilling.agreements')}
      action={
        <Allowed need="configure">
          <Button variant="default" size="xs" onClick={() => setEdited(blank)}>
            {t('selfBilling.new')}
          </Button>
        </Allowed>
      }
    >
      {rows.length > 0 ? (
        <SmallTable columns={columns} rows={rows} />
      ) : (
        <Text size="sm" c="dimmed">
          {t('selfBilling.none')}
        </Text>
      )}
      {edited && <AgreementDialog initial={edited} onClose={() => setEdited(null)} />}
    </Panel>
  );
}
