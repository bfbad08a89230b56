import { createDecipheriv } from 'node:crypto';
import { unzipSync } from 'fflate';
import { factsOf, register, upoOf } from './register';
import { cipherOf, fail, hex, inMinutes, publish, reference, sha256 } from './world';
import type { Request, Routes, Status, StoredInvoice, World } from './world';

interface Entry {
  referenceNumber: string;
  hash: string;
  at: string;
  status: Status;
  invoice?: StoredInvoice;
}

interface Session {
  reference: string;
  nip: string;
  opening: any;
  cipher: ReturnType<typeof cipherOf>;
  uploads: string[];
  entries: Entry[];
  isClosed: boolean;
  polls: number;
}

function decrypt({ cipher }: Session, content: Buffer) {
  const decipher = createDecipheriv(...cipher);
  return Buffer.concat([decipher.update(content), decipher.final()]);
}

const matches = (content: Buffer, size: number, hash: string) =>
  content.length === size && sha256(content) === hash;

function judge(world: World, session: Session, bytes: Buffer): Status | null {
  const xml = bytes.toString();
  const { number, kind, sellerNip, buyerNip } = factsOf(xml);
  const { systemCode } = session.opening.formCode;
  if (!xml.startsWith('<') || !number || !xml.includes(`kodSystemowy="${systemCode}"`))
    return { code: 430, description: 'Błąd weryfikacji pliku faktury' };
  if (![sellerNip, buyerNip].includes(session.nip))
    return { code: 410, description: 'Nieprawidłowy zakres uprawnień' };
  const twin = world.invoices.find(
    (one) => one.number === number && one.kind === kind && one.sellerNip === sellerNip,
  );
  if (!twin) return world.judge(xml);
  const extensions = {
    originalSessionReferenceNumber: twin.session,
    originalKsefNumber: twin.ksefNumber,
  };
  return { code: 440, description: 'Duplikat faktury', extensions };
}

function admit(world: World, session: Session, bytes: Buffer, more: Partial<StoredInvoice>) {
  const hash = sha256(bytes);
  world.received.push(hash);
  const refusal = world.verdicts.shift() ?? judge(world, session, bytes);
  const entry: Entry = {
    referenceNumber: reference(world, 'EE'),
    hash,
    at: world.now().toISOString(),
    status: refusal ?? { code: 200, description: 'Sukces' },
  };
  if (!refusal) entry.invoice = register(world, bytes, { ...more, session: session.reference });
  session.entries.push(entry);
  return entry;
}

export function sessionRoutes(world: World): Routes {
  const sessions = new Map<string, Session>();
  const isSlow = (session: Session) => session.polls <= world.habits.slowness;

  function open({ json, nip }: Request, type: string) {
    const cipher = cipherOf(world, json.encryption);
    const fresh = { uploads: [], entries: [], isClosed: false, polls: 0 };
    const session: Session = {
      reference: reference(world, type),
      nip,
      opening: json,
      cipher,
      ...fresh,
    };
    sessions.set(session.reference, session);
    return session;
  }

  function find({ values, nip }: Request) {
    const session = sessions.get(values[0]);
    return session?.nip === nip ? session : fail(21173, 'Brak sesji o wskazanym numerze.');
  }

  function findOpen(request: Request) {
    const session = find(request);
    return session.isClosed ? fail(21180, 'Status sesji nie pozwala na operację.') : session;
  }

  function statusOf(session: Session): Status {
    if (!session.isClosed) return { code: 100, description: 'Sesja otwarta' };
    if (isSlow(session)) return { code: 170, description: 'Sesja zamknięta' };
    if (session.entries.length === 0) return { code: 440, description: 'Sesja anulowana' };
    return session.entries.some(({ invoice }) => invoice)
      ? { code: 200, description: 'Sesja przetworzona pomyślnie' }
      : { code: 445, description: 'Błąd weryfikacji, brak poprawnych faktur' };
  }

  function listed(session: Session, entry: Entry) {
    const { referenceNumber, hash, at, status, invoice } = entry;
    const ordinalNumber = session.entries.indexOf(entry) + 1;
    const known = { ordinalNumber, referenceNumber, invoiceHash: hash, invoicingDate: at };
    if (isSlow(session))
      return { ...known, status: { code: 150, description: 'Trwa przetwarzanie' } };
    if (!invoice) return { ...known, status };
    const link = world.habits.linksUpo && {
      upoDownloadUrl: publish(world, Buffer.from(upoOf(invoice, session.nip))),
    };
    return { ...known, status, ksefNumber: invoice.ksefNumber, acquisitionDate: at, ...link };
  }

  return {
    'POST /sessions/online': (request) => [
      201,
      { referenceNumber: open(request, 'SO').reference, validUntil: inMinutes(world, 720) },
    ],
    'POST /sessions/online/{referenceNumber}/invoices'(request) {
      const [session, { json }] = [findOpen(request), request];
      const encrypted = Buffer.from(json.encryptedInvoiceContent, 'base64');
      if (!matches(encrypted, json.encryptedInvoiceSize, json.encryptedInvoiceHash))
        fail(21403, 'Nieprawidłowy skrót pliku.');
      const bytes = decrypt(session, encrypted);
      if (!matches(bytes, json.invoiceSize, json.invoiceHash))
        fail(21403, 'Nieprawidłowy skrót pliku.');
      const replacesHash = json.hashOfCorrectedInvoice;
      if (world.invoices.some(({ hash }) => hash === replacesHash))
        fail(21167, 'Status faktury nie pozwala na korektę techniczną.');
      const entry = admit(world, session, bytes, { offline: json.offlineMode, replacesHash });
      return [202, { referenceNumber: entry.referenceNumber }];
    },
    'POST /sessions/online/{referenceNumber}/close'(request) {
      findOpen(request).isClosed = true;
      return [204];
    },
    'POST /sessions/batch'(request) {
      const session = open(request, 'SB');
      session.uploads = request.json.batchFile.fileParts.map(() => hex(32));
      const partUploadRequests = session.uploads.map((name, index) => ({
        ordinalNumber: index + 1,
        method: 'PUT',
        url: `${world.origin}/storage/${name}`,
        headers: { 'x-ms-blob-type': 'BlockBlob' },
      }));
      return [201, { referenceNumber: session.reference, partUploadRequests }];
    },
    'POST /sessions/batch/{referenceNumber}/close'(request) {
      const session = findOpen(request);
      const { batchFile, offlineMode } = session.opening;
      const parts = session.uploads.map((name, index) => {
        const part = world.files.get(name) ?? fail(21205, 'Pakiet nie może być pusty.');
        const { fileSize, fileHash } = batchFile.fileParts[index];
        if (!matches(part, fileSize, fileHash)) fail(21157, 'Nieprawidłowa część pakietu.');
        return decrypt(session, part);
      });
      const archive = Buffer.concat(parts);
      if (!matches(archive, batchFile.fileSize, batchFile.fileHash)) fail(21157, 'Zły pakiet.');
      session.isClosed = true;
      for (const file of Object.values(unzipSync(archive)))
        admit(world, session, Buffer.from(file), { offline: offlineMode });
      return [204];
    },
    'GET /sessions/{referenceNumber}'(request) {
      const session = find(request);
      session.polls++;
      const now = world.now().toISOString();
      return [200, { status: statusOf(session), dateCreated: now, dateUpdated: now }];
    },
    'GET /sessions/{referenceNumber}/invoices'(request) {
      const session = find(request);
      const first = Number(request.headers['x-continuation-token'] ?? 0);
      const asked = Number(request.url.searchParams.get('pageSize') ?? 10);
      const end = first + Math.min(asked, world.habits.pageSize);
      const invoices = session.entries.slice(first, end).map((entry) => listed(session, entry));
      return [
        200,
        { invoices, ...(end < session.entries.length && { continuationToken: `${end}` }) },
      ];
    },
    'GET /sessions/{referenceNumber}/invoices/ksef/{ksefNumber}/upo'({ values, nip }) {
      const invoice = world.invoices.find(
        ({ session, ksefNumber }) => session === values[0] && ksefNumber === values[1],
      );
      return [200, upoOf(invoice ?? fail(21178, 'Nie znaleziono UPO.'), nip)];
    },
  };
}
