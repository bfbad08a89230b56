import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { TAX_OFFICES } from '#shared/domain/company/tax-offices';
import { referencePath } from '../support/reference';

const SCHEMA = 'data/pl/schemas/common/KodyUrzedowSkarbowych_v8-0E.xsd';
const ENTRY = /<xsd:enumeration value="(\d+)">[\s\S]*?<xsd:documentation>([^<]*)</g;

/** The Ministry writes names in capitals, and we do not. */
function comparable(offices: [code: string, name: string][]) {
  return Object.fromEntries(
    offices.map(([code, name]) => [code, name.replace(/\s+/g, ' ').trim().toUpperCase()]),
  );
}

test("the tax offices are those of the Ministry's dictionary, by code and name", async () => {
  const schema = await readFile(referencePath(SCHEMA), 'utf8');
  const official = comparable([...schema.matchAll(ENTRY)].map(([, code, name]) => [code!, name!]));

  expect(Object.keys(official)).toHaveLength(schema.split('<xsd:enumeration ').length - 1);
  expect(comparable(Object.entries(TAX_OFFICES))).toEqual(official);
});
