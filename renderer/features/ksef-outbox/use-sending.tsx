import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { ExecuteOptions } from '#shared/books/batch';
import { outboxProblem } from '#shared/books/ksef-outbox/problems';
import { noteConnection } from '#shared/books/ksef-outbox/sending';
import type { Id } from '#shared/core/ids';
import { Refusal, refuse, type Problem, type Result } from '#shared/core/result';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { sendNow } from './sender';

type Step = (options: ExecuteOptions) => Promise<Result<unknown>>;

interface Sending {
  /** Takes the step, once the user has agreed to its warnings, and then sends what there is. */
  readonly take: (step: Step) => void;
  /** With no ids, everything that waits. */
  readonly send: (documentIds?: Id[]) => void;
  readonly dialog: ReactNode;
}

export function useSending(): Sending {
  const { t, say } = useWords();
  const books = useBooks();
  const [asking, setAsking] = useState<{ step: Step; warnings: readonly Problem[] } | null>(null);

  async function run(step: Step, accepted: readonly string[]): Promise<void> {
    setAsking(null);
    const result = await step({ accepted });
    if (result.ok) return sendNow(books);
    if (!result.problems.every(({ warning }) => warning)) throw new Refusal(...result.problems);
    return setAsking({ step, warnings: result.problems });
  }
  const take = (step: Step, accepted: readonly string[] = []): void =>
    void run(step, accepted).catch(notifyFailure);
  const send = (documentIds?: Id[]): void =>
    take(async (options) => {
      const environment = await noteConnection({ books, host, companyId: books.companyId });
      if (!environment) return refuse(outboxProblem('ksef-off'));
      return books.execute('claimForKsef', { environment, documentIds }, options);
    });

  const dialog = asking && (
    <Modal
      opened
      onClose={() => setAsking(null)}
      title={t('form.warningTitle')}
      withCloseButton={false}
    >
      <Stack gap={8}>
        {asking.warnings.map(({ code, message }) => (
          <Text key={code} size="sm">
            {say(message)}
          </Text>
        ))}
      </Stack>
      <Group justify="end" mt="lg" gap="xs">
        <Button variant="default" data-autofocus onClick={() => setAsking(null)}>
          {t('common.cancel')}
        </Button>
        <Button
          onClick={() =>
            take(
              asking.step,
              asking.warnings.map(({ code }) => code),
            )
          }
        >
          {t('ksefOutbox.goOn')}
        </Button>
      </Group>
    </Modal>
  );
  return { take, send, dialog };
}
