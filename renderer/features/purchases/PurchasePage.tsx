import type { ReactNode } from 'react';
import { useForm, useWatch, type UseFormReturn } from 'react-hook-form';
import { Refusal } from '#shared/core/result';
import { MOST_SCANS, scanProblem, type Scan } from '#shared/domain/attachments/scan';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { DocumentForm } from '../../components/form/DocumentForm';
import { useOpenedDraft, type OpenedDraft } from '../../components/form/use-draft';
import { Columns } from '../../components/Page';
import { ScansPanel } from '../attachments/ScansPanel';
import { useScanIntake } from '../attachments/use-scan-intake';
import { effectiveValues } from './effective-values';
import { LivePurchase } from './LivePurchase';
import { OpenAdvances } from './OpenAdvances';
import { startPurchase, type PurchaseValues } from './purchase-values';
import { PurchaseAmounts } from './PurchaseAmounts';
import { CustomsPanel, PaymentPanel } from './PurchaseDetails';
import { PurchaseHeader } from './PurchaseHeader';
import { sendPurchase } from './send-purchase';
import { isOwnInvoice } from './treatment-values';

/** The values without the amounts, so that typing in one line does not draw all the others again. */
function useLayoutValues({ control }: UseFormReturn<PurchaseValues>): PurchaseValues {
  const { company } = useSetup();
  const values = useWatch({
    control,
    compute: (all: PurchaseValues) => structuredClone({ ...all, parts: [], lines: [] }),
  });
  return effectiveValues(values, company);
}

function PurchaseForm({ draft }: { draft: OpenedDraft<PurchaseValues> }): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { company } = useSetup();
  const form = useForm({ defaultValues: draft.values });
  const values = useLayoutValues(form);
  const { correctedNumber } = values;
  const isOwn = isOwnInvoice(values);

  const scansWithout = ({ hash }: Scan): Scan[] =>
    form.getValues('scans').filter((scan) => scan.hash !== hash);
  const intake = useScanIntake((scan) => {
    const others = scansWithout(scan);
    if (others.length >= MOST_SCANS) throw new Refusal(scanProblem('too-many-scans'));
    form.setValue('scans', [...others, scan]);
  });
  const aside = (
    <>
      <LivePurchase />
      <ScansPanel
        scans={values.scans}
        intake={intake}
        onRemove={(scan) => form.setValue('scans', scansWithout(scan))}
      />
    </>
  );
  return (
    <DocumentForm
      form={form}
      name="purchase"
      draft={draft}
      draftTitle={({ supplierNumber, counterpartyName, scans }) =>
        [supplierNumber, counterpartyName].filter(Boolean).join(', ') || (scans[0]?.name ?? '')
      }
      title={
        correctedNumber
          ? t('purchases.correctionTitle', { number: correctedNumber })
          : t('purchases.new')
      }
      submitLabel={t(isOwn ? 'purchases.issue' : 'purchases.record')}
      doneMessage={(number) => t('purchases.recorded', { number })}
      listPath={paths.report('purchases')}
      send={async (_, options) => {
        // A scan that is still being stored belongs in the same change.
        await intake.finished();
        return sendPurchase(books, effectiveValues(form.getValues(), company), options);
      }}
    >
      <Columns aside={aside}>
        <PurchaseHeader values={values} />
        <OpenAdvances values={values} />
        <PurchaseAmounts values={values} />
        {values.procedure === 'customs-import' && <CustomsPanel />}
        <PaymentPanel values={values} />
      </Columns>
    </DocumentForm>
  );
}

export function PurchasePage(): ReactNode {
  const { language } = useWords();
  const books = useBooks();
  const setup = useSetup();
  const draft = useOpenedDraft((parameters) => startPurchase(parameters, books, setup, language));
  return draft && <PurchaseForm draft={draft} />;
}
