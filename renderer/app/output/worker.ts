/** Makes one PDF or data file. Each job has a worker of its own, so cancelling is just ending it. */
import type { Language } from '#shared/core/phrase';
import { attempt } from '#shared/core/result';
import type { DocumentPrint } from '#shared/formats/print/model';
import type { WholeReport } from '#shared/formats/report/model';
import type { ReportFormat } from '#shared/formats/report/write';
import type { Base64 } from '#shared/host';

export type OutputJob =
  | { readonly prints: readonly DocumentPrint[]; readonly logos: Readonly<Record<string, Base64>> }
  | { readonly reportText: string; readonly format: ReportFormat; readonly language: Language };

async function run(job: OutputJob): Promise<Uint8Array> {
  if ('prints' in job) {
    const { documentPdf } = await import('#shared/formats/pdf/document-pdf');
    return documentPdf(job.prints, job.logos);
  }
  const { writeReport } = await import('#shared/formats/report/write');
  return writeReport(JSON.parse(job.reportText) as WholeReport, job.format, job.language);
}

self.addEventListener('message', (event: MessageEvent<OutputJob>) => {
  void attempt(() => run(event.data)).then((result) => self.postMessage(result));
});
