/** The KSeF client of a made-up firm, pointed at the stand-in, with a clock that tests move. */
import { onTestFinished } from 'vitest';
import type { KsefSubmission } from '#shared/domain/ksef/exchange';
import { companyPath } from '../../electron/services/data-folder';
import { labelCompany } from '../../electron/services/companies';
import { replaceFile } from '../../electron/services/files';
import { createKsef, type KsefOptions } from '../../electron/services/ksef/ksef';
import { temporaryFolder } from './books';
import { startKsef } from './stand-ins/ksef/ksef';

export const OWN_NIP = '5265877635';
export const OTHER_NIP = '1111111111';
export const COMPANY = 'company';

/** No more of an invoice than the stand-in reads. */
export function invoiceXml(number: string, seller = OWN_NIP, buyer = OTHER_NIP, note = 'Żółć') {
  return `<?xml version="1.0" encoding="UTF-8"?><Faktura><KodFormularza kodSystemowy="FA (3)"/><Podmiot1><NIP>${seller}</NIP></Podmiot1><Podmiot2><NIP>${buyer}</NIP></Podmiot2><P_1>2026-12-18</P_1><P_2>${number}</P_2><RodzajFaktury>VAT</RodzajFaktury><Stopka>${note}</Stopka></Faktura>`;
}

export function submissions(count: number, more: Partial<KsefSubmission> = {}): KsefSubmission[] {
  return Array.from({ length: count }, (_, index) => ({
    documentId: `invoice-${index + 1}`,
    environment: 'production',
    form: 'FA',
    xml: invoiceXml(`FV/${index + 1}`),
    offline: false,
    ...more,
  }));
}

export async function openKsefDesk(options: Partial<KsefOptions> = {}) {
  const clock = { time: Date.parse('2026-12-20T12:00:00Z') };
  const now = () => new Date(clock.time);
  const ksef = await startKsef({ now });
  onTestFinished(() => ksef.close());
  const pauses: number[] = [];

  async function newDesk() {
    const dataFolder = await temporaryFolder();
    await replaceFile(companyPath(dataFolder, COMPANY, 'journal', 'desk.jsonl'), '');
    await labelCompany(dataFolder, COMPANY, { name: 'Przykład', nip: OWN_NIP, demo: false });
    /** A new process on the same folder: it remembers only what is on the disk. */
    const restart = () =>
      createKsef({
        dataFolder,
        now,
        timeout: 15_000,
        announce: () => undefined,
        pause: async (milliseconds) => void pauses.push(milliseconds),
        ...options,
      });
    const host = restart();
    await ksef.connect(host, COMPANY, OWN_NIP);
    return { dataFolder, host, restart };
  }

  const asked = (route: string) => ksef.exchanges.filter((one) => one.route.endsWith(route));
  const pass = (minutes: number) => void (clock.time += minutes * 60_000);
  return { ksef, now, pass, pauses, asked, newDesk, ...(await newDesk()) };
}
