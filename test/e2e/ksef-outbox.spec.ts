import { createHash, verify } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { localDate } from '#shared/core/dates';
import { makeCertificate } from '../support/stand-ins/ksef/certificates';
import { startKsef, type KsefStandIn } from '../support/stand-ins/ksef/ksef';
import { issueInvoice } from './support/documents';
import { download } from './support/downloads';
import type { Installation } from './support/installation';
import { scanPdf } from './support/pdf-codes';
import { prepare } from './support/prepare';
import { BUYER, FIRM, numbered } from './support/samples';
import {
  button,
  chooseFromMenu,
  dialog,
  expectRows,
  expectText,
  fill,
  goTo,
} from './support/screen';
import { list, panel, sheet, title } from './support/screen';
import { expect, test as base } from './support/test';

const test = base.extend<{ ksef: KsefStandIn }>({
  async ksef({ app: _stoppedLater }, provide) {
    const ksef = await startKsef();
    await provide(ksef);
    await ksef.close();
  },
});

/** A connected firm that sends every invoice, with so many issued before it was connected. */
async function prepareFirm(app: Installation, ksef: KsefStandIn, earlier = 0) {
  const { certificate, files } = await makeCertificate(FIRM.nip, { use: 'offline' });
  await app.createFirm();
  await prepare(app, async (execute, host) => {
    const companyId = (await host.listCompanies())[0]!.id;
    const buyer = await execute('saveCounterparty', { ...BUYER, taxId: BUYER.nip });
    await execute('saveKsefRules', { scope: 'all' });
    const lines = [{ name: 'Usługa', quantity: '1', price: '100', rate: '23' }];
    const invoice = {
      counterpartyId: buyer.ok ? buyer.value.id : '',
      issueDate: localDate(new Date()),
      lines,
    };
    for (let count = 0; count < earlier; count++) await execute('issueInvoice', invoice);
    await ksef.connect(host, companyId, FIRM.nip);
    await host.saveKsefCertificate(companyId, 'offline', files);
  });
  return certificate;
}

test('an invoice issued offline has both QR codes, and gets its number and UPO on reconnecting', async ({
  app,
  page,
  context,
  ksef,
}) => {
  const certificate = await prepareFirm(app, ksef);
  const savePdf = () => download(page, () => button(page, 'PDF').click());
  const state = panel(page, 'KSeF');
  ksef.setReachable(false);
  await app.open(page);
  await expect(title(page)).toHaveText('Pulpit');
  await issueInvoice(page);
  await expectText(state, 'Czeka', 'Rachuba ponowi próbę sama', 'Termin wysyłki');
  await expectText(page.getByRole('note', { name: 'KSeF' }), 'Faktury czekające na KSeF: 1');
  await expectText(sheet(page), 'OFFLINE', 'CERTYFIKAT');

  const xml = await download(page, () => chooseFromMenu(page, 'Inne', 'Zapisz XML'));
  const hash = createHash('sha256').update(xml).digest('base64url');
  const day = localDate(new Date()).split('-').reverse().join('-');
  const codeOne = `https://qr.ksef.mf.gov.pl/invoice/${FIRM.nip}/${day}/${hash}`;
  const [first, second] = await scanPdf(context, await savePdf(), ['OFFLINE', 'CERTYFIKAT']);
  expect(first).toBe(codeOne);
  const [, signed = '', signature = ''] = /^https:\/\/(.*)\/([^/]+)$/.exec(second ?? '') ?? [];
  expect(signed).toBe(
    `qr.ksef.mf.gov.pl/certificate/Nip/${FIRM.nip}/${FIRM.nip}/${certificate.serialNumber}/${hash}`,
  );
  const key = { key: certificate.publicKey, dsaEncoding: 'ieee-p1363' } as const;
  expect(verify('sha256', Buffer.from(signed), key, Buffer.from(signature, 'base64url'))).toBe(
    true,
  );

  ksef.setReachable(true);
  await page.evaluate(() => window.dispatchEvent(new Event('online')));
  await expect(state).toContainText('W KSeF', { timeout: 30_000 });
  expect(ksef.invoices).toMatchObject([{ bytes: xml, offline: true }]);
  const { ksefNumber } = ksef.invoices[0]!;
  await expectText(state, ksefNumber);
  await expect(page.getByRole('note', { name: 'KSeF' })).toBeHidden();
  expect(await scanPdf(context, await savePdf(), [ksefNumber, 'CERTYFIKAT'])).toEqual([
    codeOne,
    null,
  ]);
  await button(state, 'Pokaż UPO').click();
  await expectText(dialog(page), 'Ministerstwo Finansów', ksefNumber, numbered(1), 'Offline');
  const upo = await download(page, () => button(page, 'Zapisz plik UPO').click());
  expect(upo.toString()).toContain(ksefNumber);
});

test('earlier invoices go on the user’s word, and a rejected one is corrected @long', async ({
  app,
  page,
  ksef,
}) => {
  await prepareFirm(app, ksef, 2);
  ksef.rejectNext({ code: 450, description: 'Błąd weryfikacji semantyki dokumentu faktury' });
  await app.open(page);
  await goTo(page, 'Wysyłka do KSeF');
  await expectRows(list(page), ['Czeka na Twoje polecenie', 'Czeka na Twoje polecenie']);
  await page.getByRole('tab', { name: 'Awarie i przerwy' }).click();
  await button(page, 'Dodaj komunikat').click();
  await fill(dialog(page), { Rodzaj: 'Awaria KSeF' });
  await button(dialog(page), 'Zapisz').click();
  await page.getByRole('tab', { name: 'Do wysłania' }).click();
  await expectRows(list(page), ['Awaria KSeF', 'Awaria KSeF']);
  expect(ksef.received).toEqual([]);

  await button(page, 'Wyślij teraz').click();
  await button(dialog(page), 'Tak, kontynuuj').click();
  await expect(list(page)).toContainText('Odrzucona', { timeout: 30_000 });
  await expectRows(list(page), [numbered(1)]);
  await list(page).getByText(numbered(1)).click();
  await expectText(panel(page, 'KSeF'), 'semantyki');
  await button(page, 'Korekta techniczna').click();
  await expect(panel(page, 'KSeF')).toContainText('W KSeF', { timeout: 30_000 });
  await goTo(page, 'Sprzedaż');
  await expectRows(list(page), ['W KSeF', 'W KSeF']);
});

test('the command line sends, and exports the very bytes that KSeF has @long', async ({
  app,
  ksef,
}) => {
  await prepareFirm(app, ksef, 1);
  await expect(app.command('send')).rejects.toThrow(/ksef-outbox/);
  const printed = await app.command('send', '--all');
  expect(printed).toBe(`${numbered(1)}\t${ksef.invoices[0]!.ksefNumber}\n`);
  const path = await app.command('export', 'fa3', '--out', test.info().outputPath('fa3'));
  expect(await readFile(path.trim())).toEqual(ksef.invoices[0]!.bytes);
});
