import { notifications, notificationsStore } from '@mantine/notifications';
import { problemsOf } from '#shared/core/result';
import { currentLanguage, i18n } from './i18n';

const DONE = 'done';

/** Takes the place of the one before it, so that quick work never waits for old news to fade. */
export function notifyDone(message: string): void {
  const isShown = notificationsStore.getState().notifications.some(({ id }) => id === DONE);
  notifications[isShown ? 'update' : 'show']({
    id: DONE,
    message,
    autoClose: 3500,
    closeButtonProps: { 'aria-label': i18n.t('common.close') },
  });
}

/** Stays until it is closed, because a failure must not be missed. */
export function notifyFailure(error: unknown): void {
  const message = problemsOf(error)
    .map((problem) => problem.message[currentLanguage()])
    .join(' ');
  notifications.show({
    id: message,
    message,
    color: 'red',
    autoClose: false,
    closeButtonProps: { 'aria-label': i18n.t('common.close') },
  });
}
