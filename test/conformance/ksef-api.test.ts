/** The client's requests and the stand-in's replies, against the Ministry's own descriptions. */
import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { XmlDocument, XsdValidator } from 'libxml2-wasm';
import { expect, test } from 'vitest';
import {
  COMPANY,
  invoiceXml,
  openKsefDesk,
  OTHER_NIP,
  OWN_NIP,
  submissions,
} from '../support/ksef-desk';
import { referencePath } from '../support/reference';
import { makeCertificate } from '../support/stand-ins/ksef/certificates';
import type { Exchange } from '../support/stand-ins/ksef/ksef';

const read = (path: string) => readFileSync(referencePath('data/pl', path), 'utf8');

/** Every route, with refusals, limits and pages among the replies. */
async function useEverything() {
  const { host, ksef, pass } = await openKsefDesk();
  Object.assign(ksef.habits, { slowness: 1, pageSize: 10, truncateAt: 20 });
  ksef.limitNext('/sessions/online', 1);
  ksef.rejectNext({ code: 450, description: 'Błąd weryfikacji semantyki' });
  const [rejected] = await host.deliverToKsef(COMPANY, submissions(2));
  await ksef.rotateKey();
  ksef.revoke('access');
  ksef.habits.linksUpo = false;
  const xml = invoiceXml('FV/1', OWN_NIP, OTHER_NIP, 'Poprawiona');
  const farmers = invoiceXml('RR/1', OTHER_NIP, OWN_NIP).replace('FA (3)', 'FA_RR (1)');
  await host.deliverToKsef(COMPANY, [
    ...submissions(1, { xml, replacesHash: rejected.hash }),
    ...submissions(1, { xml: farmers, form: 'FA_RR' }),
  ]);
  await host.fetchFromKsef(COMPANY, 'buyer', true);
  await ksef.connect(host, COMPANY, OWN_NIP, { login: 'certificate' });
  await host.saveKsefCertificate(COMPANY, 'login', (await makeCertificate(OWN_NIP)).files);
  await host.deliverToKsef(COMPANY, submissions(25, { offline: true }));
  pass(20);
  await host.fetchFromKsef(COMPANY, 'seller', true);
  return ksef.exchanges.filter(({ route }) => !route.includes('/storage/'));
}

/** As JSON Schema, and stricter than published: a field that it does not name is a fault. */
function tightened(node: any): any {
  if (Array.isArray(node)) return node.map(tightened);
  if (typeof node !== 'object' || node === null) return node;
  const entries = Object.entries(node).filter(([key]) => !['nullable', 'example'].includes(key));
  const closed = node.type === 'object' && node.properties && { additionalProperties: false };
  return {
    ...Object.fromEntries(entries.map(([key, value]) => [key, tightened(value)])),
    ...closed,
  };
}

function checkerOf(file: string) {
  const api = tightened(JSON.parse(read(`ksef-api/${file}`)).components);
  const { paths } = JSON.parse(read(`ksef-api/${file}`));
  const ajv = addFormats(new Ajv({ strict: false, allErrors: true, logger: false }));
  ajv.addSchema({ components: api }, 'api');
  const validators = new Map<object, any>();
  function faultsIn(schema: object | undefined, value: unknown): string[] {
    if (!schema) return ['is not described'];
    if (!validators.has(schema))
      validators.set(
        schema,
        ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"api#/'))),
      );
    const validate = validators.get(schema);
    return validate(value) ? [] : [JSON.stringify(validate.errors)];
  }

  return ({ route, request, reply: [status, body, headers] }: Exchange): string[] => {
    const [method, path] = route.split(' ');
    const operation = paths[path]?.[method.toLowerCase()];
    if (!operation) return [`${route} is not described`];
    const parameter = (name: string) =>
      operation.parameters?.find((one: any) => one.name === name)?.schema;
    const names = [...path.matchAll(/{(\w+)}/g)].map(([, name]) => name);
    const sent = operation.requestBody?.content[String(request.headers['content-type'])];
    const isFile = typeof body === 'string' || Buffer.isBuffer(body);
    const type = headers?.['content-type'] ?? (isFile ? 'application/xml' : 'application/json');
    const response = operation.responses[status];
    return [
      ...names.flatMap((name, index) => faultsIn(parameter(name), request.values[index])),
      ...[...request.url.searchParams].flatMap(([name, value]) =>
        faultsIn(parameter(name), /^\d+$/.test(value) ? Number(value) : value),
      ),
      ...(operation.requestBody || request.body.length > 0
        ? faultsIn(sent?.schema, request.json ?? request.body.toString())
        : []),
      ...(Boolean(operation.security) === 'authorization' in request.headers ? [] : ['its token']),
      ...(response && body === undefined && !response.content
        ? []
        : faultsIn(response?.content?.[type]?.schema, isFile ? body.toString() : body)),
    ].map((fault) => `${route} ${status}: ${fault}`);
  };
}

test.each(['openapi-2.6.1-production.json', 'openapi-2.7.0-test.json'])(
  'every exchange keeps to %s',
  async (file) => {
    const exchanges = await useEverything();
    const faultsOf = checkerOf(file);
    expect([...new Set(exchanges.flatMap(faultsOf))]).toEqual([]);
    expect(new Set(exchanges.map(({ route }) => route)).size).toBe(19);
    expect(new Set(exchanges.map(({ reply }) => reply[0]))).toEqual(
      new Set([200, 201, 202, 204, 400, 401, 429]),
    );

    const opening = exchanges.find(({ route }) => route === 'POST /sessions/online')!;
    const misspelt = { ...opening.request, json: { ...opening.request.json, offlineMod: true } };
    expect(faultsOf({ ...opening, request: misspelt })).toHaveLength(1);

    const forms = JSON.parse(read(`ksef-api/${file}`)).components.schemas.OpenOnlineSessionRequest
      .properties.formCode.description;
    for (const { systemCode, schemaVersion, value } of exchanges.flatMap(
      ({ request }) => request.json?.formCode ?? [],
    ))
      expect(forms.replace(/\]\(\S+\.xsd\)/g, '')).toContain(
        `[${systemCode} | ${schemaVersion} | ${value} |`,
      );
  },
);

test('the login request and the UPO are valid against their schemas', async () => {
  const exchanges = await useEverything();
  const last = (route: string) => exchanges.findLast((one) => one.route.endsWith(route))!;
  const unsigned = `${last('/xades-signature').request.body}`.replace(
    /<ds:Signature .*<\/ds:Signature>/,
    '',
  );
  for (const [schemaFile, xml] of [
    ['schemat_auth_v2-1.xsd', unsigned],
    ['upo-v4-3.xsd', last('/upo').reply[1] as string],
  ]) {
    const schema = XmlDocument.fromString(read(`schemas/ksef/${schemaFile}`));
    const [validator, file] = [XsdValidator.fromDoc(schema), XmlDocument.fromString(xml)];
    expect(() => validator.validate(file)).not.toThrow();
    for (const one of [file, validator, schema]) one.dispose();
  }
});
