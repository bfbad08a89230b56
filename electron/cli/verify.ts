import { verifyBooks } from '#shared/books/verify/verify';
import { phrase } from '#shared/core/phrase';
import { readCompanyBooks } from './books';
import { refusal } from './failure';
import { requireRight } from './login';
import { print, say, type Context } from './terminal';

const INCOMPLETE = phrase(
  'Część zmian z innych stanowisk jeszcze tu nie dotarła, więc luk i powiązań nie oceniono. Zsynchronizuj i sprawdź ponownie.',
  'Some changes of other desks have yet to arrive, so gaps and links were not judged. Sync, and check again.',
);

export async function verify(context: Context): Promise<void> {
  const { host, companyId, books } = await readCompanyBooks(context);
  await requireRight(host, companyId, 'view-books');
  await host.checkJournal(companyId);
  const { documents, findings, conflicts, isComplete } = await books.inspect(verifyBooks);
  for (const finding of findings) say(context, finding);
  for (const { pl, en } of conflicts)
    say(context, phrase(`Otwarty konflikt: ${pl}`, `Open conflict: ${en}`));
  if (!isComplete) say(context, INCOMPLETE);
  if (findings.length > 0) {
    throw refusal(
      phrase(
        `Księgi nie są zgodne. Liczba niezgodności: ${findings.length}.`,
        `The books are not in order. Faults found: ${findings.length}.`,
      ),
    );
  }
  const verdict = phrase(
    `Księgi są zgodne. Sprawdzone dokumenty: ${documents}.`,
    `The books are in order. Documents checked: ${documents}.`,
  );
  await print(`${verdict[context.language]}\n`);
}
