/** Which printer a till has, and what its company may do with it. */
import type { Id } from '#shared/core/ids';
import { Refusal } from '#shared/core/result';
import { FISCAL_PROTOCOLS, TRAINING_TILLS, usualPrinter } from '#shared/domain/devices/settings';
import type { FiscalPrinterSettings, FiscalProtocol } from '#shared/domain/devices/settings';
import type { TillDevices } from '#shared/domain/devices/settings';
import { listCompanies } from '../companies';
import { companyPath } from '../data-folder';
import { startSession, type Connections, type Printer } from './connections';
import { readSavedDevices, saveDevices } from './device-file';
import type { Patience } from './driver';
import { jobFile, jobsInMemory } from './jobs/job-file';
import { tillJobs, type TillJobs } from './jobs/jobs';
import { jobProblem } from './problems';
import { createTrainingPrinter, type TrainingPrinter } from './training';

export interface Tills {
  devicesOf(companyId: Id, tillId: Id): Promise<TillDevices>;
  save(companyId: Id, tillId: Id, devices: TillDevices): Promise<void>;
  printerFor(companyId: Id, tillId: Id, settings: FiscalPrinterSettings | null): Printer;
  jobsOf(companyId: Id, tillId: Id): Promise<TillJobs>;
  trainingPrinter(companyId: Id, tillId: Id, settings: FiscalPrinterSettings): TrainingPrinter;
}

function practisedProtocol(tillId: Id): FiscalProtocol | undefined {
  const tills: Partial<Record<FiscalProtocol, Id>> = TRAINING_TILLS;
  return FISCAL_PROTOCOLS.find((protocol) => tills[protocol] === tillId);
}

function trainingDevices(protocol: FiscalProtocol): TillDevices {
  return { fiscal: usualPrinter(protocol, { kind: 'training' }), slips: null };
}

function remember<Value>(kept: Map<string, Value>, key: string, make: () => Value): Value {
  const value = kept.get(key) ?? make();
  kept.set(key, value);
  return value;
}

export function createTills(
  dataFolder: string,
  connections: Connections,
  patience: Patience,
  givenPrinter: FiscalPrinterSettings | undefined,
): Tills {
  const demos = new Map<Id, boolean>();
  const trainingPrinters = new Map<string, TrainingPrinter>();
  const trainingJobs = new Map<string, ReturnType<typeof jobsInMemory>>();

  async function isDemo(companyId: Id): Promise<boolean> {
    if (!demos.has(companyId)) {
      for (const { id, demo } of await listCompanies(dataFolder)) demos.set(id, demo);
    }
    return demos.get(companyId) ?? false;
  }

  async function devicesOf(companyId: Id, tillId: Id): Promise<TillDevices> {
    if (givenPrinter) return { fiscal: givenPrinter, slips: null };
    const practised = practisedProtocol(tillId);
    if (practised) return trainingDevices(practised);
    const saved = await readSavedDevices(dataFolder, companyId, tillId);
    if (saved) return saved;
    return (await isDemo(companyId)) ? trainingDevices('posnet') : { fiscal: null, slips: null };
  }

  async function save(companyId: Id, tillId: Id, devices: TillDevices): Promise<void> {
    // A real till books whatever its printer has taken.
    if (devices.fiscal?.link.kind === 'training' && !(await isDemo(companyId))) {
      throw new Refusal(jobProblem('training-printer-at-real-till'));
    }
    await saveDevices(dataFolder, companyId, tillId, devices);
  }

  const trainingPrinter: Tills['trainingPrinter'] = (companyId, tillId, { protocol }) =>
    remember(trainingPrinters, `${companyId}/${tillId}/${protocol}`, () =>
      createTrainingPrinter(protocol, patience),
    );

  const printerFor: Tills['printerFor'] = (companyId, tillId, settings) => ({
    async reach(first) {
      if (!settings) throw new Refusal(jobProblem('no-fiscal-printer'));
      const { link } = settings;
      return link.kind === 'training'
        ? startSession(trainingPrinter(companyId, tillId, settings).driver, first)
        : connections.reach(companyId, { ...settings, link }, first);
    },
    async guard({ isFiscal }) {
      if (isFiscal && settings?.link.kind !== 'training' && (await isDemo(companyId))) {
        throw new Refusal(jobProblem('demo-on-fiscal-printer'));
      }
    },
  });

  async function jobsOf(companyId: Id, tillId: Id): Promise<TillJobs> {
    const { fiscal } = await devicesOf(companyId, tillId);
    const store = practisedProtocol(tillId)
      ? remember(trainingJobs, `${companyId}/${tillId}`, jobsInMemory)
      : jobFile(companyPath(dataFolder, companyId, 'fiscal-jobs.json'));
    return tillJobs(store, tillId, printerFor(companyId, tillId, fiscal));
  }

  return { devicesOf, save, printerFor, jobsOf, trainingPrinter };
}
