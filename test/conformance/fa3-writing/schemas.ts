import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import {
  XmlBufferInputProvider,
  XmlDocument,
  xmlRegisterInputProvider,
  XsdValidator,
} from 'libxml2-wasm';
import { referencePath } from '../../support/reference';

const schemaPath = (...parts: string[]) => referencePath('data/pl/schemas', ...parts);
const COMMON = ['StrukturyDanych', 'ElementarneTypyDanych', 'KodyKrajow'].map(
  (name) => `${name}_v10-0E.xsd`,
);

/** Imports name the Ministry's server, and are read from the reference folder instead. */
function localSchema(...parts: string[]) {
  const text = readFileSync(schemaPath(...parts), 'utf8');
  return text.replaceAll(
    /schemaLocation="([^"]+)"/g,
    (_, address: string) => `schemaLocation="${basename(address)}"`,
  );
}

xmlRegisterInputProvider(
  new XmlBufferInputProvider(
    Object.fromEntries(COMMON.map((name) => [name, Buffer.from(localSchema('common', name))])),
  ),
);

export const SCHEMA_TEXTS = {
  FA: localSchema('ksef', 'schemat_FA(3)_v1-0E.xsd'),
  FA_RR: localSchema('ksef', 'schemat_FA_RR(1)_v1-1E.xsd'),
  countries: localSchema('common', 'KodyKrajow_v10-0E.xsd'),
};

const documents = [SCHEMA_TEXTS.FA, SCHEMA_TEXTS.FA_RR].map((text) => XmlDocument.fromString(text));
const [invoices, farmers] = documents.map((schema) => XsdValidator.fromDoc(schema));

/** Empty if the file is valid. */
export function schemaFault(xml: string) {
  let document: XmlDocument | undefined;
  try {
    document = XmlDocument.fromBuffer(Buffer.from(xml));
    (xml.includes('<FakturaRR>') ? farmers : invoices)!.validate(document);
    return '';
  } catch (error) {
    return String(error);
  } finally {
    document?.dispose();
  }
}
