/**
 * The least of SpreadsheetML (ECMA-376) that a one-sheet workbook needs. It is written here
 * because write-excel-file packs a large sheet in a worker made from a blob, which the page's
 * security policy forbids.
 */
import { strToU8, zipSync } from 'fflate';
import { STYLES_XML, styleIndex, type Emphasis, type NumberFormat } from './workbook-styles';

export interface SheetCell {
  readonly format: NumberFormat;
  /** Text, or the digits of a number. A date is its count of days. */
  readonly value: string;
}

export interface Sheet {
  readonly name: string;
  /** In characters. */
  readonly widths: readonly number[];
  /** The first row is the header, which stays in view. */
  readonly rows: readonly { readonly emphasis: Emphasis; readonly cells: readonly SheetCell[] }[];
}

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const ENTITIES: Readonly<Record<string, string>> = {
  '&': 'amp',
  '<': 'lt',
  '>': 'gt',
  '"': 'quot',
};

function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>"]/g, (character) => `&${ENTITIES[character]};`);
}

/** A, B, … Z, AA. */
function columnName(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnName(Math.floor(index / 26) - 1) + letter;
}

function cellXml({ format, value }: SheetCell, emphasis: Emphasis, address: string): string {
  const start = `<c r="${address}" s="${styleIndex(emphasis, format)}"`;
  if (value === '') return emphasis === 'plain' ? '' : `${start}/>`;
  if (format !== 'text' && emphasis !== 'header') return `${start}><v>${value}</v></c>`;
  // Excel would read `_x0041_` as the letter A.
  const text = escaped(value).replace(/_(?=x[\da-fA-F]{4}_)/g, '_x005F_');
  return `${start} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

function sheetXml({ widths, rows }: Sheet): string {
  const columns = widths.map(
    (width, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  const data = rows.map(({ emphasis, cells }, row) => {
    const xml = cells.map((cell, index) => cellXml(cell, emphasis, columnName(index) + (row + 1)));
    return `<row r="${row + 1}">${xml.join('')}</row>`;
  });
  return `<worksheet ${MAIN}>
    <sheetViews><sheetView workbookViewId="0">
      <pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>
    </sheetView></sheetViews>
    <cols>${columns.join('')}</cols>
    <sheetData>${data.join('')}</sheetData>
  </worksheet>`;
}

/** Excel takes 31 characters, without `\ / ? * [ ] :` or an apostrophe at either end. */
function workbookXml({ name }: Sheet): string {
  const allowed = name
    .replace(/[\\/?*[\]:']/g, ' ')
    .slice(0, 31)
    .trim();
  return `<workbook ${MAIN} xmlns:r="${RELATIONS}">
    <bookViews><workbookView/></bookViews>
    <sheets><sheet name="${escaped(allowed) || '1'}" sheetId="1" r:id="rId1"/></sheets>
  </workbook>`;
}

function relationsXml(targets: Readonly<Record<string, string>>): string {
  const relations = Object.entries(targets).map(
    ([type, path], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${relations.join('')}</Relationships>`;
}

const TYPE = 'application/vnd.openxmlformats';
const CONTENT_TYPES_XML = `<Types xmlns="${SCHEMAS}/package/2006/content-types">
  <Default Extension="rels" ContentType="${TYPE}-package.relationships+xml"/>
  <Default Extension="xml" ContentType="application/xml"/>
  <Override PartName="/xl/workbook.xml" ContentType="${TYPE}-officedocument.spreadsheetml.sheet.main+xml"/>
  <Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}-officedocument.spreadsheetml.worksheet+xml"/>
  <Override PartName="/xl/styles.xml" ContentType="${TYPE}-officedocument.spreadsheetml.styles+xml"/>
</Types>`;

export function writeWorkbook(sheet: Sheet): Uint8Array {
  const part = (xml: string): Uint8Array =>
    strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`);
  return zipSync({
    '[Content_Types].xml': part(CONTENT_TYPES_XML),
    '_rels/.rels': part(relationsXml({ officeDocument: 'xl/workbook.xml' })),
    'xl/workbook.xml': part(workbookXml(sheet)),
    'xl/_rels/workbook.xml.rels': part(
      relationsXml({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
    ),
    'xl/styles.xml': part(`<styleSheet ${MAIN}>${STYLES_XML}</styleSheet>`),
    'xl/worksheets/sheet1.xml': part(sheetXml(sheet)),
  });
}
