/** What few invoices have. Each section stays out of sight until it is picked from one menu. */
import { Button, Menu } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { useWords } from '../../../app/i18n';
import { Panel } from '../../../components/Page';
import classes from '../sales.module.css';
import { BLANK_EXTRAS, type Section } from './values';

const SectionFields = lazy(async () => ({
  default: (await import('./SectionFields')).SectionFields,
}));

// prettier-ignore
const GROUPS = [
  ['deal', ['thirdParties', 'buyerContact', 'contracts', 'orders', 'transaction', 'transports']],
  ['payment', ['partPayments', 'paymentTerms', 'skonto', 'charges', 'credits', 'accounts', 'factorAccounts']],
  ['other', ['marks', 'descriptions', 'attachment']],
] as const;

function focusFirstField(holder: HTMLElement | null): void {
  holder?.querySelector<HTMLElement>('input, select')?.focus();
}

export function Extras({ takesPayments }: { takesPayments: boolean }): ReactNode {
  const { t } = useWords();
  const { getValues, setValue } = useFormContext();
  const sections = useWatch({ name: 'sections' }) as Section[];
  const [added, setAdded] = useState<Section>();
  const isOffered = (section: Section): boolean => takesPayments || section !== 'partPayments';
  const add = (section: Section): void => {
    // What was typed in a section that was closed by mistake comes back.
    if (!getValues(`extras.${section}`))
      setValue(`extras.${section}`, structuredClone(BLANK_EXTRAS[section]));
    setValue('sections', [...sections, section]);
    setAdded(section);
  };
  const remover = (section: Section): ReactNode => (
    <Button
      variant="subtle"
      color="gray"
      size="compact-xs"
      onClick={() =>
        setValue(
          'sections',
          sections.filter((other) => other !== section),
        )
      }
    >
      {t('extras.remove')}
    </Button>
  );
  return (
    <>
      {sections.filter(isOffered).map((section) => (
        <Suspense key={section}>
          <Panel title={t(`extras.sections.${section}`)} action={remover(section)}>
            <div ref={section === added ? focusFirstField : undefined}>
              <SectionFields section={section} />
            </div>
          </Panel>
        </Suspense>
      ))}
      <div>
        <Menu position="top-start" returnFocus={false}>
          <Menu.Target>
            <Button
              variant="subtle"
              size="compact-sm"
              leftSection={<IconPlus size={15} aria-hidden />}
            >
              {t('extras.add')}
            </Button>
          </Menu.Target>
          <Menu.Dropdown className={classes['extrasMenu']}>
            {GROUPS.map(([group, own]) => (
              <div key={group}>
                <Menu.Label>{t(`extras.groups.${group}`)}</Menu.Label>
                {own.filter(isOffered).map((section) => (
                  <Menu.Item
                    key={section}
                    disabled={sections.includes(section)}
                    onClick={() => add(section)}
                  >
                    {t(`extras.sections.${section}`)}
                  </Menu.Item>
                ))}
              </div>
            ))}
          </Menu.Dropdown>
        </Menu>
      </div>
    </>
  );
}
