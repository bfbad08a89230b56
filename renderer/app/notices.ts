import { notifications } from '@mantine/notifications';
import { problemsOf } from '#shared/core/result';
import { currentLanguage, i18n } from './i18n';

export function notifyDone(message: string): void {
  notifications.show({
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
