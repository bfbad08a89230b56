import { notifications } from '@mantine/notifications';
import { problemsOf } from '#shared/core/result';
import { currentLanguage, i18n } from './i18n';
import { observable } from './observable';

/** The latest good news. It takes the place of the one before, so quick work never queues any. */
export const done = observable<{ readonly message: string } | null>(null);

export function notifyDone(message: string): void {
  done.set({ message });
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
