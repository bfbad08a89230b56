/** A report as pages: its heading, the table under a repeated header, the totals and figures. */
import type { Language } from '#shared/core/phrase';
import { band, drawBand, heightOf, type Band, type BandStyle, type Slot } from '../pdf/bands';
import { openCanvas } from '../pdf/engine';
import { loadRuler, type Ruler } from '../pdf/ruler';
import { COLOURS } from '../pdf/style';
import { pageNumber, pageWords } from '../print/page-number';
import { WORDINGS } from '../print/wording';
import { companyText, figureAmount, NO_ROWS, scopeLines } from './captions';
import type { Figure, WholeReport } from './model';
import { layOutTable, MARGIN } from './pdf-table';

const FOOT = 48;
const PAGE_NUMBER_WIDTH = 90;
const TEXT: BandStyle = { size: 9, padding: 1.5 };
const QUIET: BandStyle = { ...TEXT, colour: COLOURS.muted };
const TITLE: BandStyle = { size: 16, padding: 3, bold: true };
const SPACE: Band = { slots: [], cells: [], style: TEXT, height: 10 };

/** Bands that stay on one page together, and what goes above them if they start a new one. */
interface Block {
  readonly bands: readonly Band[];
  readonly lead?: Band;
}

function paginate(blocks: readonly Block[], room: number): Band[][] {
  let page: Band[] = [];
  const pages = [page];
  let used = 0;
  for (const { bands, lead } of blocks) {
    if (used > 0 && used + heightOf(bands) > room) {
      page = lead ? [lead] : [];
      pages.push(page);
      used = heightOf(page);
    }
    page.push(...bands);
    used += heightOf(bands);
  }
  return pages;
}

/** The figures as a small table: a title, and then each amount beside its name. */
function figureBands(figures: readonly Figure[], language: Language, ruler: Ruler): Band[] {
  const rows = figures.map(({ title, amounts }) => [
    title[language],
    ...amounts.flatMap((part) => [part.title?.[language] ?? '', figureAmount(part, language)]),
  ]);
  let left = MARGIN;
  const slots = Array.from(
    { length: Math.max(0, ...rows.map((row) => row.length)) },
    (_, index) => {
      const width = Math.max(...rows.map((row) => ruler(row[index] ?? ''))) * TEXT.size + 1;
      const endsGroup = index % 2 === 0;
      const slot = { left, width, alignsRight: endsGroup && index > 0 };
      left += width + (endsGroup ? 20 : 6);
      return slot;
    },
  );
  return rows.map((row) => band(row, slots, TEXT, ruler));
}

export async function reportPdf(report: WholeReport, language: Language): Promise<Uint8Array> {
  const ruler = await loadRuler();
  const title = report.title[language];
  const { page, header, rows, total } = layOutTable(report, language, ruler);
  const edges = { left: MARGIN, right: page.width - MARGIN };
  const across: Slot = { left: MARGIN, width: edges.right - MARGIN, alignsRight: false };
  const line = (text: string, style: BandStyle): Band => band([text], [across], style, ruler);
  const scope = scopeLines(report, language);
  const heading = [
    line(companyText(report), QUIET),
    line(title, TITLE),
    ...scope.map((text) => line(text, TEXT)),
  ];
  const lastRow = rows.at(-1) ?? line(NO_ROWS[language], { ...QUIET, padding: 8 });
  const pages = paginate(
    [
      { bands: [...heading, SPACE, header] },
      ...rows.slice(0, -1).map((row) => ({ bands: [row], lead: header })),
      { bands: total ? [lastRow, total] : [lastRow], lead: header },
      ...figureBands(report.figures, language, ruler).map((figure, index) => ({
        bands: index === 0 ? [SPACE, figure] : [figure],
      })),
    ],
    page.height - MARGIN - FOOT,
  );

  const footerSlots = [
    { ...across, width: across.width - PAGE_NUMBER_WIDTH },
    { left: edges.right - PAGE_NUMBER_WIDTH, width: PAGE_NUMBER_WIDTH, alignsRight: true },
  ];
  const name = [title, ...scope.slice(0, 1), `NIP ${report.company.nip}`].join(' · ');
  const { pen, finish } = await openCanvas({ pageSize: page, info: { title }, language });
  pages.forEach((bands, index) => {
    if (index > 0) pen.addPage({ size: [page.width, page.height], margin: 0 });
    let top = MARGIN;
    for (const each of bands) {
      drawBand(pen, each, edges, top);
      top += each.height;
    }
    const texts = [name, pageNumber(pageWords(WORDINGS[language]), index + 1, pages.length)];
    const footer = band(texts, footerSlots, { ...QUIET, size: 7.5 }, ruler);
    drawBand(pen, footer, edges, page.height - FOOT + 10);
  });
  return finish();
}
