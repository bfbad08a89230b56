import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { DebtProfile } from '#shared/books/debts/queries';
import type { Counterparty } from '#shared/domain/counterparties/counterparty';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { goBack, navigate, openingParameters } from '../../app/navigation';
import { notifyDone } from '../../app/notices';
import { paths } from '../../app/paths';
import { ConfirmationDialog } from './ConfirmationDialog';
import { InterestDialog } from './InterestDialog';
import { LETTER_FORMS, type LetterParameters, type LetterProps } from './letter-values';
import { ReminderDialog } from './ReminderDialog';
import { TermsDialog } from './TermsDialog';

const FORMS = [...LETTER_FORMS, 'terms'] as const;

function LetterDialog({
  form,
  ...props
}: LetterProps & { form: (typeof FORMS)[number]; profile: DebtProfile }): ReactNode {
  if (form === 'reminder') return <ReminderDialog {...props} />;
  if (form === 'interest') return <InterestDialog {...props} />;
  return form === 'terms' ? <TermsDialog {...props} /> : <ConfirmationDialog {...props} />;
}

/** On a counterparty's card. A row of a list opens the card with one of its forms already open. */
export function LetterMenu({
  counterparty: { id, name },
}: {
  counterparty: Counterparty;
}): ReactNode {
  const { t } = useWords();
  const [asked] = useState<LetterParameters>(() => Object.fromEntries(openingParameters()));
  const [parameters, setParameters] = useState(asked);
  const form = FORMS.find((one) => one === parameters['write']);
  const profile = useAnswer('debtProfile', form ? { counterpartyId: id } : null);
  const close: LetterProps['onClose'] = (outcome) => {
    const cameFromList = parameters === asked;
    setParameters({});
    if (outcome?.number) {
      notifyDone(t('debts.issued', { number: outcome.number }));
      navigate(paths.document(outcome.id), { replace: cameFromList });
    } else if (cameFromList) goBack(paths.counterparty(id));
  };
  return (
    <>
      <Menu>
        <Menu.Target>
          <Button variant="default" rightSection={<IconChevronDown size={16} aria-hidden />}>
            {t('debts.writeLetter')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {FORMS.map((write) => (
            <Menu.Item key={write} onClick={() => setParameters({ write })}>
              {t(`debts.write.${write}`)}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      {form && profile && (
        <LetterDialog
          form={form}
          counterpartyId={id}
          title={`${t(`debts.write.${form}`)}: ${name}`}
          parameters={parameters}
          profile={profile}
          onClose={close}
        />
      )}
    </>
  );
}
