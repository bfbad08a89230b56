/** The fields of one section of an invoice's extras. */
import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { PAYMENT_METHOD_NAMES, PAYMENT_METHODS } from '#shared/domain/money/payment-methods';
import { useWords, type Words } from '../../../app/i18n';
import { DateField } from '../../../components/form/DateField';
import {
  CheckField,
  FieldRow,
  NumberField,
  optionsOf,
  SelectField,
  SuggestField,
  TextField,
} from '../../../components/form/fields';
import { AttachmentRow } from './AttachmentRow';
import { ThirdPartyRow, TransportRow } from './PartyRows';
import { Rows } from './Rows';
import { BLANK_EXTRAS, type Section } from './values';

const INCOTERMS = 'EXW FCA CPT CIP DAP DPU DDP FAS FOB CFR CIF'.split(' ');

function fieldsOf(section: Section, path: string, { t, say }: Words): ReactNode {
  const amount = <NumberField name={`${path}.amount`} label={t('extras.amount')} places={2} />;
  const date = <DateField name={`${path}.date`} label={t('fields.date')} />;
  switch (section) {
    case 'marks':
      return (
        <>
          <FieldRow widths="1fr 1fr">
            <TextField name={`${path}.issuePlace`} label={t('extras.issuePlace')} />
          </FieldRow>
          <Group gap="xl">
            <CheckField name={`${path}.fromReceipt`} label={t('extras.fromReceipt')} />
            <CheckField name={`${path}.relatedParty`} label={t('extras.relatedParty')} />
            <CheckField name={`${path}.exciseRefund`} label={t('extras.exciseRefund')} />
          </Group>
        </>
      );
    case 'buyerContact':
      return (
        <FieldRow widths="1fr 1.5fr 1fr 1fr 1fr">
          <TextField name={`${path}.customerNumber`} label={t('extras.customerNumber')} />
          <TextField name={`${path}.email`} label="E-mail" />
          <TextField name={`${path}.phone`} label={t('extras.phone')} />
          <TextField name={`${path}.eori`} label="EORI" />
          <TextField name={`${path}.gln`} label="GLN" />
        </FieldRow>
      );
    case 'thirdParties':
      return <ThirdPartyRow path={path} />;
    case 'descriptions':
      return (
        <FieldRow widths="1fr 2fr">
          <TextField name={`${path}.label`} label={t('extras.label')} />
          <TextField name={`${path}.text`} label={t('extras.text')} />
        </FieldRow>
      );
    case 'contracts':
    case 'orders':
      return (
        <FieldRow widths="2fr 1fr">
          <TextField name={`${path}.number`} label={t('extras.number')} />
          {date}
        </FieldRow>
      );
    case 'transaction':
      return (
        <FieldRow widths="1fr 1fr 1fr">
          <TextField
            name={`${path}.deliveryNotes`}
            label={t('extras.deliveryNotes')}
            placeholder={t('extras.commas')}
          />
          <TextField
            name={`${path}.batches`}
            label={t('extras.batches')}
            placeholder={t('extras.commas')}
          />
          <SuggestField
            name={`${path}.deliveryTerms`}
            label={t('extras.deliveryTerms')}
            suggestions={INCOTERMS}
          />
        </FieldRow>
      );
    case 'transports':
      return <TransportRow path={path} />;
    case 'charges':
    case 'credits':
      return (
        <FieldRow widths="3fr 1fr">
          <TextField name={`${path}.reason`} label={t('extras.reason')} />
          {amount}
        </FieldRow>
      );
    case 'partPayments':
      return (
        <FieldRow widths="1fr 1fr 1fr 1.2fr">
          {amount}
          {date}
          <SelectField
            name={`${path}.method`}
            label={t('extras.method')}
            options={optionsOf(PAYMENT_METHODS, (one) => say(PAYMENT_METHOD_NAMES[one]))}
          />
          <Group mt={29}>
            <CheckField name={`${path}.isRecorded`} label={t('extras.isRecorded')} />
          </Group>
        </FieldRow>
      );
    case 'paymentTerms':
      return (
        <FieldRow widths="1fr 90px 1.6fr 1fr">
          {date}
          <NumberField name={`${path}.days`} label={t('extras.days')} />
          <TextField
            name={`${path}.event`}
            label={t('extras.event')}
            placeholder={t('extras.eventHint')}
          />
          {amount}
        </FieldRow>
      );
    case 'skonto':
      return (
        <FieldRow widths="1fr 3fr">
          <TextField name={`${path}.size`} label={t('extras.skontoSize')} placeholder="2%" />
          <TextField name={`${path}.conditions`} label={t('extras.conditions')} />
        </FieldRow>
      );
    case 'accounts':
    case 'factorAccounts':
      return (
        <FieldRow widths="2.4fr 1fr 1.2fr 1fr">
          <TextField name={`${path}.iban`} label={t('extras.iban')} />
          <TextField name={`${path}.swift`} label="SWIFT/BIC" />
          <TextField name={`${path}.bankName`} label={t('extras.bankName')} />
          <TextField name={`${path}.description`} label={t('extras.text')} />
        </FieldRow>
      );
    case 'attachment':
      return <AttachmentRow path={path} />;
  }
}

const HINTED = [
  'charges',
  'credits',
  'partPayments',
  'paymentTerms',
  'skonto',
  'factorAccounts',
] as const;

export function SectionFields({ section }: { section: Section }): ReactNode {
  const words = useWords();
  const { t } = words;
  const name = `extras.${section}`;
  const blank = BLANK_EXTRAS[section];
  const hinted = HINTED.find((one) => one === section);
  return (
    <Stack gap={10}>
      {hinted && (
        <Text size="xs" c="dimmed">
          {t(`extras.hints.${hinted}`)}
        </Text>
      )}
      {Array.isArray(blank) ? (
        <Rows
          name={name}
          blank={blank[0]}
          addLabel={section === 'attachment' ? t('extras.addBlock') : undefined}
        >
          {(path) => fieldsOf(section, path, words)}
        </Rows>
      ) : (
        fieldsOf(section, name, words)
      )}
    </Stack>
  );
}
