import { addDays, formatDate, localDate } from '#shared/core/dates';
import { lastWorkingDayBefore } from '#shared/domain/calendar/working-days';
import { sampleTable, startNbp } from '../support/stand-ins/nbp';
import { addCounterparty, pick } from './support/documents';
import { addParty, issue, reloadDraft, startSale } from './support/sales';
import { numbered } from './support/samples';
import { button, expectText, field, fill, goTo, liveTotal, panel, type } from './support/screen';
import { expect, test as base } from './support/test';

const TODAY = localDate(new Date());
const WEEK_AGO = addDays(TODAY, -7);
const IN_EU = 'Muster GmbH';
const OUTSIDE_EU = 'Sample Trading Ltd';
const LINE = { Nazwa: 'Regał', 'Cena netto': '300' };

const test = base.extend<{ nbp: Awaited<ReturnType<typeof startNbp>> }>({
  async nbp({ app: _stoppedLater }, provide) {
    const tables = [
      sampleTable('101/A/NBP/2026', lastWorkingDayBefore(WEEK_AGO), { EUR: 4.2 }),
      sampleTable('106/A/NBP/2026', lastWorkingDayBefore(TODAY), { EUR: 4.1 }),
    ];
    const nbp = await startNbp(tables, TODAY);
    await provide(nbp);
    await nbp.close();
  },
});

test('sales in a currency and abroad @long', async ({ firm: page, nbp }) => {
  await addCounterparty(page);
  await addParty(page, 'Firma z UE', {
    Nazwa: IN_EU,
    'Numer VAT UE': 'DE111111125',
    Kraj: 'Niemcy',
  });
  await addParty(page, 'Firma spoza UE', { Nazwa: OUTSIDE_EU, Kraj: 'Norwegia' });

  await test.step('with no rate to be had, all is typed first and the rate last', async () => {
    await startSale(page, 'Nowa faktura w walucie', [LINE]);
    await expect(liveTotal(page)).toHaveText('369,00 EUR');
    await button(page, 'Wystaw fakturę').click();
    await expect(field(page, 'Kurs EUR')).toBeFocused();
    await type(page, '4,25');
    await reloadDraft(page, '369,00 EUR');
    await expectText(panel(page, 'VAT w złotych'), '23% 1 275,00 293,25');
    await issue(page, {
      title: numbered(1),
      pdf: ['369,00 EUR', '293,25', '4,25'],
      vat: ['23% 1 275,00 293,25'],
      postings: ['Wn 201 1 568,25', 'Ma 700 1 275,00', 'Ma 221-01 293,25'],
      open: 'Pozostało do zapłaty 369,00 EUR W księgach 1 568,25 zł',
    });
  });

  await goTo(page, 'Ustawienia');
  await page.locator('[name="startDate"]').fill(formatDate(WEEK_AGO));
  await button(page, 'Zapisz').click();
  const saved = page.getByText('Zapisano ustawienia');
  await expect(saved).toBeVisible();
  await page.getByRole('tab', { name: 'Usługi online' }).click();
  // Switched on only once it is known to point at the stand-in, and not at the real NBP.
  const rates = panel(page, 'Kursy walut NBP');
  await expect(saved).toBeHidden();
  await fill(rates, { 'Adres usługi': nbp.address });
  await expect(field(rates, 'Adres usługi')).toHaveValue(nbp.address);
  await fill(rates, { 'Pobieraj tabelę A': true });
  await button(page, 'Zapisz').click();
  await expect(saved).toBeVisible();

  await test.step('an intra-EU supply takes each rate from its own day', async () => {
    await startSale(page, 'Nowa dostawa do UE (WDT)', [LINE], OUTSIDE_EU);
    await fill(page, { 'Data sprzedaży': formatDate(WEEK_AGO) });
    await expect(field(page, 'Kurs EUR do VAT')).toHaveValue('4,1000');
    await expect(field(page, 'Kurs EUR do podatku dochodowego')).toHaveValue('4,2000');
    await button(page, 'Wystaw fakturę').click();
    await expect(page.getByText('wymaga nabywcy z innego kraju UE')).toBeVisible();
    await pick(page, 'Nabywca', IN_EU);
    await issue(page, {
      title: 'Faktura WDT',
      pdf: ['DE111111125', 'Wewnątrzwspólnotowa dostawa towarów', '300,00 EUR'],
      vat: ['0% WDT 1 230,00 0,00'],
      postings: ['Wn 201 1 260,00', 'Ma 730 1 260,00'],
      open: 'Pozostało do zapłaty 300,00 EUR',
    });
  });

  const untaxed = [
    [
      'Nowa faktura eksportowa',
      OUTSIDE_EU,
      'Faktura eksportowa',
      'Eksport towarów',
      '0% eksp.',
      '730',
    ],
    ['Nowa usługa poza krajem', IN_EU, 'Usługi poza krajem', 'odwrotne obciążenie', 'np UE', '700'],
  ] as const;
  for (const [action, buyer, title, note, rate, account] of untaxed) {
    await startSale(page, action, [LINE], buyer);
    await expect(field(page, 'Kurs EUR')).toHaveValue('4,1000');
    await issue(page, {
      title,
      pdf: [note, '300,00 EUR'],
      vat: [`${rate} 1 230,00 0,00`],
      postings: ['Wn 201 1 230,00', `Ma ${account} 1 230,00`],
      open: 'Pozostało do zapłaty 300,00 EUR',
    });
  }

  await test.step('a correction keeps the invoice’s rate', async () => {
    await type(page, 'kRabat{Enter}z');
    await fill(page, { 'Cena netto': '200' });
    await expect(liveTotal(page)).toHaveText('100,00 EUR');
    await issue(
      page,
      {
        title: numbered(1, 'FK'),
        pdf: ['Zmniejszenie należności 100,00 EUR', '4,1000'],
        vat: ['np UE -410,00 0,00'],
        postings: ['Wn 201 -410,00', 'Ma 700 -410,00'],
        open: 'Pozostało do zapłaty 0,00 EUR',
      },
      'Wystaw korektę',
    );
  });
});
