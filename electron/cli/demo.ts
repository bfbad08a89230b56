import { createDemo, demoIdentity } from '#shared/books/demo/demo';
import type { SaveFiles } from '#shared/books/demo/e-invoices';
import { localDate } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import type { Regime } from '#shared/domain/company/company';
import { foundCompany } from './books';
import { withProgress, type Context } from './terminal';

export interface DemoOptions {
  readonly regime?: Regime;
  readonly documents?: number;
  readonly year?: number;
  readonly seed?: number;
  readonly modules?: 'all';
}

export function demo(context: Context, options: DemoOptions): Promise<void> {
  const plan = { ...options, today: localDate(new Date()) };
  const label = phrase('Tworzenie firmy przykładowej', 'Creating the demo firm');
  return foundCompany(context, demoIdentity(plan).nip, (books, { host, companyId }) => {
    const saveFiles: SaveFiles = (files) => host.saveAttachments(companyId, files);
    return withProgress(context, label, (onProgress) =>
      createDemo(books, { ...plan, saveFiles, onProgress }),
    );
  });
}
