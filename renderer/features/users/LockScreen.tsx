/** In place of every page while nobody is logged in, or a password has yet to be chosen. */
import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { attempt, type Result } from '#shared/core/result';
import type { Outcome } from '#shared/formats/journal/change';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { chooseCompany } from '../../app/launcher';
import { notifyFailure } from '../../app/notices';
import { CommandForm, FormProblems } from '../../components/form/CommandForm';
import { Logo } from '../../components/Logo';
import { LanguageSwitch } from '../settings/LanguageSwitch';
import classes from '../start/start.module.css';
import { LoginForm } from './LoginForm';
import { ResetNotices } from './ResetNotices';
import { hashRepeated, RepeatedFields, type Repeated } from './secrets';
import { lock, logIn } from './session';
import { useAccess } from './use-rights';

function PasswordChoice(): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { userId = '', name } = useAccess().actor;
  const form = useForm<Repeated>({ defaultValues: { secret: '', repeated: '' } });
  async function send(values: Repeated): Promise<Result<Outcome>> {
    const password = await hashRepeated('password', values);
    if (!password.ok) return password;
    const changed = await books.execute('changeOwnSecrets', { password: password.value });
    if (!changed.ok) return changed;
    const entered = await attempt(() => logIn(books, userId, 'password', values.secret));
    return entered.ok ? changed : entered;
  }
  return (
    <CommandForm form={form} send={send} onDone={() => undefined}>
      <Stack gap="sm">
        <Text size="sm">{t('users.chooseText', { name })}</Text>
        <FormProblems />
        <RepeatedFields first />
        <Button type="submit">{t('users.saveAndEnter')}</Button>
        <Button variant="default" onClick={() => void lock(books).catch(notifyFailure)}>
          {t('common.cancel')}
        </Button>
      </Stack>
    </CommandForm>
  );
}

export function LockScreen(): ReactNode {
  const { t } = useWords();
  const { company } = useSetup();
  const isChoosing = useAccess().state === 'choosing-password';
  const title = t(isChoosing ? 'users.choose' : 'users.loginTitle');
  useDocumentTitle(`${title} – Rachuba`);
  return (
    <main className={classes['screen']}>
      <div className={classes['brand']}>
        <div className={classes['name']}>
          <Logo size={44} />
          Rachuba
        </div>
        <p className={classes['claim']}>{company.name}</p>
        <div className={classes['point']}>NIP {company.nip}</div>
      </div>
      <div className={classes['side']}>
        <Group justify="space-between">
          <Button variant="subtle" onClick={() => void chooseCompany()}>
            {t('menu.switchCompany')}
          </Button>
          <LanguageSwitch />
        </Group>
        <Stack w={360} m="auto" pb={40} gap="md">
          <Title order={1}>{title}</Title>
          <ResetNotices />
          {isChoosing ? <PasswordChoice /> : <LoginForm prefers="password" />}
        </Stack>
      </div>
    </main>
  );
}
