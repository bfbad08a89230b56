/**
 * The last way back for an owner who has lost both password and recovery code. It proves nothing
 * but access to the data folder, so it waits three days in plain sight, and any owner can stop it.
 * The main process refuses to ask or finish one for a window: only the command line does that.
 */
import { z } from 'zod';
import { refuse, type Result } from '#shared/core/result';
import { isActiveOwner, resetDueAt, type User } from '#shared/domain/users/user';
import { defineCommand, type CommandContext, type Decision } from '../command';
import * as fields from '../fields';
import { decideUser, secretHash } from './commands';
import { userProblem } from './problems';
import { readUsers } from './users';

async function changeOwner(
  { reader }: CommandContext,
  id: string,
  change: (
    owner: User,
    save: (fields: Partial<User>) => Promise<Result<Decision>>,
  ) => Promise<Result<Decision>>,
): Promise<Result<Decision>> {
  const users = await readUsers(reader);
  const owner = users.find((user) => user.id === id && isActiveOwner(user));
  if (!owner) return refuse(userProblem('not-an-owner'));
  return change(owner, (changed) => decideUser(reader, users, { ...owner, ...changed }));
}

export const askPasswordReset = defineCommand({
  right: 'anyone',
  input: z.object({ id: fields.reference, now: z.iso.datetime() }),
  decide: (context, { id, now }) =>
    changeOwner(context, id, ({ resetAskedAt }, save) =>
      save({ resetAskedAt: resetAskedAt ?? now }),
    ),
});

export const cancelPasswordReset = defineCommand({
  right: 'manage-users',
  input: z.object({ id: fields.reference }),
  decide: (context, { id }) => changeOwner(context, id, (_, save) => save({ resetAskedAt: null })),
});

export const finishPasswordReset = defineCommand({
  right: 'anyone',
  input: z.object({ id: fields.reference, now: z.iso.datetime(), password: secretHash }),
  decide: (context, { id, now, password }) =>
    changeOwner(context, id, async ({ resetAskedAt }, save) => {
      if (resetAskedAt === null) return refuse(userProblem('reset-not-asked'));
      const due = resetDueAt(resetAskedAt);
      if (new Date(now) < due) return refuse(userProblem('reset-not-due', due));
      return save({
        password: { hash: password, isTemporary: false },
        recoveryCode: null,
        resetAskedAt: null,
      });
    }),
});
