/**
 * write-excel-file packs any part over 160 kB in a worker made from a blob, which the page's
 * security policy forbids. So the two parts that grow with the rows are taken out before it
 * packs, and are put back here.
 */
import { strToU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/universal';
import type { Feature, SheetData, SheetOptions } from 'write-excel-file/universal';

const GROWING_PARTS = ['xl/worksheets/sheet1.xml', 'xl/sharedStrings.xml'];

export async function writeWorkbook(
  rows: SheetData,
  sheet: SheetOptions<Blob>,
): Promise<Uint8Array> {
  const taken: Record<string, Uint8Array> = {};
  const takeOut: Feature<Blob> = {
    files: {
      write: {
        files(_sheets, parts) {
          for (const path of GROWING_PARTS) {
            const xml = parts.read(path);
            if (typeof xml === 'string') taken[path] = strToU8(xml);
          }
          return Object.fromEntries(Object.keys(taken).map((path) => [path, ' ']));
        },
      },
    },
  };
  const options = { fontFamily: 'Calibri', fontSize: 11, features: [takeOut] };
  const rest = await writeXlsxFile(rows, sheet, options).toBlob();
  return zipSync({ ...unzipSync(new Uint8Array(await rest.arrayBuffer())), ...taken });
}
