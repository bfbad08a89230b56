/**
 * write-excel-file packs any part over 160 kB in a worker made from a blob, which the page's
 * security policy forbids. So what grows with the rows is taken out before it packs, and is put
 * back here.
 */
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/universal';
import type { Feature, SheetData, SheetOptions } from 'write-excel-file/universal';

const GROWING = [
  { path: 'xl/worksheets/sheet1.xml', elements: /<sheetData>.*<\/sheetData>/s },
  { path: 'xl/sharedStrings.xml', elements: /<si>.*<\/si>/s },
] as const;
const GAP = '<gap/>';

export async function writeWorkbook(
  rows: SheetData,
  sheet: SheetOptions<Blob>,
): Promise<Uint8Array> {
  const taken = new Map<string, string>();
  const takeOut = (read: (path: string) => unknown): Record<string, string> =>
    Object.fromEntries(
      GROWING.map(({ path, elements }) => {
        const rest = String(read(path)).replace(elements, (xml) => {
          taken.set(path, xml);
          return GAP;
        });
        return [path, rest];
      }),
    );
  const feature: Feature<Blob> = {
    files: { write: { files: (_sheets, parts) => takeOut((path) => parts.read(path)) } },
  };
  const options = { fontFamily: 'Calibri', fontSize: 11, features: [feature] };
  const packed = await writeXlsxFile(rows, sheet, options).toBlob();
  const parts = unzipSync(new Uint8Array(await packed.arrayBuffer()));
  for (const [path, part] of Object.entries(parts)) {
    const xml = taken.get(path);
    if (xml !== undefined) parts[path] = strToU8(strFromU8(part).replace(GAP, () => xml));
  }
  return zipSync(parts);
}
