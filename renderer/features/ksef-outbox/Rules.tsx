import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import type { KsefSetting } from '#shared/books/ksef-outbox/settings';
import { formatDate } from '#shared/core/dates';
import { KSEF_SCOPES, RELIEF } from '#shared/domain/ksef-outbox/duty';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyDone } from '../../app/notices';
import { CommandForm, FormProblems, SubmitButton } from '../../components/form/CommandForm';
import { DateField } from '../../components/form/DateField';
import { CheckField, optionsOf, SelectField } from '../../components/form/fields';
import { useUntouched } from '../../components/form/use-untouched';
import { Panel } from '../../components/Page';
import { Allowed } from '../users/Allowed';

function RulesForm({ rules, relief, reliefUsed }: KsefSetting): ReactNode {
  const { t, money } = useWords();
  const books = useBooks();
  const { scope, consumers, farmers, from } = rules;
  const initial = { scope, consumers, farmers, from: from ? formatDate(from) : '' };
  const form = useForm({ defaultValues: initial });
  const save = useUntouched(initial);
  const figures = {
    used: money(reliefUsed),
    limit: money(RELIEF.monthlyLimit),
    date: formatDate(RELIEF.to),
  };
  return (
    <CommandForm
      form={form}
      send={(values, accepted) =>
        save(values, (untouched) => books.execute('saveKsefRules', values, { accepted, untouched }))
      }
      onDone={() => notifyDone(t('ksefOutbox.rules.saved'))}
    >
      <Panel title={t('ksefOutbox.rules.title')}>
        <Stack gap={14} maw={640}>
          <FormProblems />
          <SelectField
            name="scope"
            label={t('ksefOutbox.rules.scope')}
            options={optionsOf(KSEF_SCOPES, (one) => t(`ksefOutbox.rules.scopes.${one}`))}
          />
          <Text size="sm" c="dimmed">
            {t(`ksefOutbox.rules.relief.${relief}`, figures)}
          </Text>
          <CheckField
            name="consumers"
            label={t('ksefOutbox.rules.consumers')}
            description={t('ksefOutbox.rules.consumersText')}
          />
          <CheckField
            name="farmers"
            label={t('ksefOutbox.rules.farmers')}
            description={t('ksefOutbox.rules.farmersText')}
          />
          <DateField
            name="from"
            label={t('ksefOutbox.rules.from')}
            description={t('ksefOutbox.rules.fromText')}
          />
          <Group gap="sm">
            <Allowed need="configure">
              <SubmitButton>{t('common.save')}</SubmitButton>
            </Allowed>
            <Text size="sm" c="dimmed">
              {t('ksefOutbox.rules.fromNow')}
            </Text>
          </Group>
        </Stack>
      </Panel>
    </CommandForm>
  );
}

export function Rules(): ReactNode {
  const setting = useAnswer('ksefSetting', undefined);
  return setting ? <RulesForm {...setting} /> : null;
}
