import { useState, type ReactNode } from 'react';
import { createIdSource } from '#shared/core/ids';
import { attempt, type Result } from '#shared/core/result';
import type { Outcome } from '#shared/formats/journal/change';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import {
  hashKeptCode,
  hashRepeated,
  newRecoveryCode,
  RecoveryCode,
  RepeatedFields,
} from './secrets';
import { logIn } from './session';
import { useAccess } from './use-rights';

export function FirstOwnerDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const [known] = useAccess().people;
  const [id] = useState(() => known?.id ?? createIdSource()());
  const [code] = useState(newRecoveryCode);
  const initial = { name: known?.name ?? '', secret: '', repeated: '', isKept: false };
  async function send(values: typeof initial): Promise<Result<Outcome>> {
    const password = await hashRepeated('password', values);
    if (!password.ok) return password;
    const recoveryCode = await hashKeptCode(code, values.isKept);
    if (!recoveryCode.ok) return recoveryCode;
    // First, so that the change does not lock out the one who makes it.
    const entered = await attempt(() => logIn(books, id, 'password', values.secret));
    if (!entered.ok) return entered;
    const secrets = { password: password.value, recoveryCode: recoveryCode.value };
    return books.execute('switchLoginsOn', { id, name: values.name, ...secrets });
  }
  return (
    <FormDialog
      holdsSecrets
      size={480}
      title={t('users.firstOwner')}
      submitLabel={t('users.switchOn')}
      initial={initial}
      send={send}
      onClose={onClose}
    >
      <TextField first name="name" label={t('users.name')} />
      <RepeatedFields />
      <RecoveryCode code={code} />
    </FormDialog>
  );
}
