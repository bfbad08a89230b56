/** The devices' calls. Whatever uses a link or the jobs' file waits its turn. */
import type { Id } from '#shared/core/ids';
import { createQueue } from '#shared/core/queue';
import { Refusal } from '#shared/core/result';
import type { FiscalPrinterSettings, SlipPrinterSettings } from '#shared/domain/devices/settings';
import type { PrinterStatus, SlipLine } from '#shared/domain/devices/status';
import { createConnections, openWire } from './connections';
import { detectPrinter } from './detection';
import type { DeviceOptions, Devices } from './devices';
import { USUAL_PATIENCE } from './driver';
import { deliver, drawerBytes, slipBytes, TEST_SLIP } from './esc-pos';
import { problemOf } from './jobs/recovery';
import { listSerialPorts } from './links/serial';
import type { Bytes } from './links/wire';
import { jobProblem } from './problems';
import { dayOf } from './receipt';
import { createTills } from './tills';

/** Holds the training printer that unsaved settings are tested on. */
const NO_TILL = 'unsaved';

export function startDevices(dataFolder: string, options: DeviceOptions): Devices {
  const { announce, givenPrinter, patience = USUAL_PATIENCE, open = openWire } = options;
  const inTurn = createQueue();
  const connections = createConnections(dataFolder, patience, open);
  const tills = createTills(dataFolder, connections, patience, givenPrinter);

  const withNews = <Value>(work: () => Promise<Value>): Promise<Value> =>
    inTurn(work).finally(() => announce?.('devices'));

  async function statusOf(
    companyId: Id,
    tillId: Id,
    settings: FiscalPrinterSettings | null,
  ): Promise<PrinterStatus> {
    if (!settings) return { name: 'not-set-up' };
    try {
      const printer = tills.printerFor(companyId, tillId, settings);
      const { reading } = await printer.reach();
      await printer.guard(reading);
      const { counters, warning } = reading;
      const isTraining = settings.link.kind === 'training';
      const isFiscal = reading.isFiscal && !isTraining;
      const { rates, cash } = counters;
      const facts = { isFiscal, isTraining, rates, day: dayOf(counters), cash, warning };
      return { name: 'ready', facts };
    } catch (error) {
      return { name: 'trouble', problem: problemOf(error) };
    }
  }

  const sendTo = (companyId: Id, { link }: SlipPrinterSettings, bytes: Bytes): Promise<void> =>
    connections.borrow(companyId, link, (wire) => deliver(wire, bytes, patience));

  async function printSlip(
    companyId: Id,
    printer: SlipPrinterSettings | null,
    lines: readonly SlipLine[],
  ): Promise<void> {
    if (!printer) throw new Refusal(jobProblem('no-slip-printer'));
    await sendTo(companyId, printer, slipBytes(lines, printer.columns));
  }

  const host: Devices['host'] = {
    listSerialPorts,
    readTillDevices: (companyId, tillId) => tills.devicesOf(companyId, tillId),
    saveTillDevices: (companyId, tillId, devices) =>
      withNews(async () => {
        await tills.save(companyId, tillId, devices);
        await connections.closeAll();
      }),
    detectFiscalPrinter: (companyId, link) =>
      inTurn(() => detectPrinter(connections, companyId, link, patience)),
    testFiscalPrinter: (companyId, printer) => inTurn(() => statusOf(companyId, NO_TILL, printer)),
    testSlipPrinter: (companyId, printer) => inTurn(() => printSlip(companyId, printer, TEST_SLIP)),
    readPrinterStatus: (companyId, tillId) =>
      inTurn(async () =>
        statusOf(companyId, tillId, (await tills.devicesOf(companyId, tillId)).fiscal),
      ),
    openDrawer: (companyId, tillId) =>
      inTurn(async () => {
        const { fiscal, slips } = await tills.devicesOf(companyId, tillId);
        if (slips?.hasDrawer) return sendTo(companyId, slips, drawerBytes(slips.columns));
        const { driver } = await tills.printerFor(companyId, tillId, fiscal).reach();
        return driver.openDrawer();
      }),
    printPeriodicReport: (companyId, tillId, period, detail) =>
      withNews(async () => {
        const { driver } = await (await tills.jobsOf(companyId, tillId)).clearTheWay();
        await driver.printPeriodicReport(period, detail);
      }),
    printSlip: (companyId, tillId, lines) =>
      inTurn(async () =>
        printSlip(companyId, (await tills.devicesOf(companyId, tillId)).slips, lines),
      ),
    async readTrainingPaper(companyId, tillId) {
      const { fiscal } = await tills.devicesOf(companyId, tillId);
      if (fiscal?.link.kind !== 'training') return [];
      return tills.trainingPrinter(companyId, tillId, fiscal).paper();
    },
    runFiscalJob: (companyId, tillId, intent) =>
      withNews(async () => (await tills.jobsOf(companyId, tillId)).run(intent)),
    // No news: a page may settle its jobs at every news.
    settleFiscalJobs: (companyId, tillId) =>
      inTurn(async () => (await tills.jobsOf(companyId, tillId)).settle()),
    decideFiscalJob: (companyId, tillId, jobId, wasPrinted) =>
      withNews(async () => (await tills.jobsOf(companyId, tillId)).decide(jobId, wasPrinted)),
    finishFiscalJob: (companyId, tillId, jobId) =>
      inTurn(async () => (await tills.jobsOf(companyId, tillId)).finish(jobId)),
  };

  return { host, stop: () => inTurn(() => connections.closeAll()) };
}
