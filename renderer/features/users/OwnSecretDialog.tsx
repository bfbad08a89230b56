/** A user's own password, PIN or recovery code. Each change first asks for the present secret. */
import { useState, type ReactNode } from 'react';
import type { Result } from '#shared/core/result';
import type { Proof } from '#shared/domain/users/rights';
import type { Outcome } from '#shared/formats/journal/change';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { notifyDone } from '../../app/notices';
import { FormDialog } from '../../components/form/FormDialog';
import {
  hashKeptCode,
  hashRepeated,
  newRecoveryCode,
  RecoveryCode,
  RepeatedFields,
  SecretField,
} from './secrets';
import { atField } from './session';
import { useActor } from './use-rights';

const BLANK = { present: '', secret: '', repeated: '', isKept: false };
const FIELDS = { password: 'password', pin: 'pin', 'recovery-code': 'recoveryCode' } as const;

export function OwnSecretDialog({
  kind,
  onClose,
}: {
  kind: Proof;
  onClose: () => void;
}): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { userId = '', provedBy } = useActor();
  const [code] = useState(newRecoveryCode);
  const by = provedBy === 'pin' ? 'pin' : 'password';
  async function send(values: typeof BLANK): Promise<Result<Outcome>> {
    const hash = await (kind === 'recovery-code'
      ? hashKeptCode(code, values.isKept)
      : hashRepeated(kind, values));
    if (!hash.ok) return hash;
    const proved = await atField('present', () =>
      host.logIn(books.companyId, userId, by, values.present),
    );
    return proved.ok ? books.execute('changeOwnSecrets', { [FIELDS[kind]]: hash.value }) : proved;
  }
  return (
    <FormDialog
      holdsSecrets
      size={440}
      title={t(`users.change.${kind}`)}
      initial={BLANK}
      send={send}
      onClose={(outcome) => {
        if (outcome) notifyDone(t('users.saved'));
        onClose();
      }}
    >
      <SecretField first name="present" label={t(`users.present.${by}`)} isPin={by === 'pin'} />
      {kind === 'recovery-code' ? (
        <RecoveryCode code={code} />
      ) : (
        <RepeatedFields isPin={kind === 'pin'} />
      )}
    </FormDialog>
  );
}
