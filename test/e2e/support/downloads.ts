import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { extractText } from 'unpdf';

/** The content of the file that the action saves. */
export async function download(page: Page, action: () => Promise<unknown>) {
  const [saved] = await Promise.all([page.waitForEvent('download'), action()]);
  return readFile(await saved.path());
}

/** With every run of white space as one space. */
export async function pdfText(content: Buffer) {
  const { text } = await extractText(new Uint8Array(content), { mergePages: true });
  return text.replaceAll(/\s+/g, ' ');
}

export function csvRows(content: Buffer) {
  return Papa.parse<string[]>(content.toString('utf8'), { skipEmptyLines: true }).data;
}

/** The XML of a workbook's sheets and of their strings. */
export function workbookXml(content: Buffer) {
  const parts = unzipSync(content, { filter: ({ name }) => /worksheets|sharedStrings/.test(name) });
  return Object.values(parts)
    .map((part) => strFromU8(part))
    .join('');
}
