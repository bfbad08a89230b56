import type { Content, ContentSection } from 'pdfmake/interfaces';
import type { Base64 } from '#shared/host';
import type { DocumentPrint } from '../print/model';
import { pageNumber } from '../print/page-number';
import { BODY_WIDTH, documentBody, MARGIN } from './document-body';
import { renderPdf } from './engine';
import { drawableLogo } from './logo';
import { loadRuler, wrap, type Ruler } from './ruler';
import { COLOURS, rule } from './style';

const FOOTER_SIZE = 7.5;
const FOOTER_LINE_HEIGHT = 10.2;
const MOST_FOOTER_LINES = 6;
const PAGE_NUMBER_WIDTH = 90;

function nameOf({ title, number }: DocumentPrint): string {
  return `${title} ${number}`.trim();
}

/** A footer of very many lines is run together, so that it cannot take over the page. */
function footerLines(footer: string): string[] {
  const lines = footer.split('\n').filter((line) => line.trim() !== '');
  return lines.length > MOST_FOOTER_LINES ? [lines.join(' · ')] : lines;
}

function section(print: DocumentPrint, logo: string | null, ruler: Ruler): ContentSection {
  const notes = footerLines(print.footer);
  const name = [nameOf(print), print.mark].filter(Boolean).join(' · ');
  const nameWidth = BODY_WIDTH - PAGE_NUMBER_WIDTH;
  // pdfmake cuts off a footer that outgrows the margin.
  const lineCount = [
    ...notes.flatMap((note) => wrap(note, BODY_WIDTH / FOOTER_SIZE, ruler)),
    ...wrap(name, nameWidth / FOOTER_SIZE, ruler),
  ].length;
  // pdfmake counts the pages of the whole file. It asks for every header before any footer,
  // which shows where this document starts and ends.
  const pages: number[] = [];
  const header = (page: number): undefined => {
    if (page <= (pages.at(-1) ?? 0)) pages.length = 0;
    pages.push(page);
  };
  const footer = (page: number): Content => {
    const position = pageNumber(print.pageWords, pages.indexOf(page) + 1, pages.length);
    const columns = [
      { text: name, width: nameWidth },
      { text: position, width: PAGE_NUMBER_WIDTH, alignment: 'right' as const },
    ];
    return {
      margin: [MARGIN, 12, MARGIN, 0],
      fontSize: FOOTER_SIZE,
      color: COLOURS.muted,
      stack: [...notes, { stack: [rule(BODY_WIDTH)], margin: [0, 4, 0, 5] }, { columns }],
    };
  };
  return {
    section: documentBody(print, logo, ruler),
    pageMargins: [MARGIN, MARGIN, MARGIN, 48 + lineCount * FOOTER_LINE_HEIGHT],
    header,
    footer,
  };
}

/** One file in which each document starts a page and counts its own. Logos are given by hash. */
export async function documentPdf(
  prints: readonly DocumentPrint[],
  logos: Readonly<Record<string, Base64>>,
): Promise<Uint8Array> {
  const ruler = await loadRuler();
  const images: Record<string, string> = {};
  for (const [hash, content] of Object.entries(logos)) {
    const image = prints.some(({ logo }) => logo === hash) ? await drawableLogo(content) : null;
    if (image !== null) images[hash] = image;
  }
  const logoOf = ({ logo }: DocumentPrint): string | null =>
    logo !== null && Object.hasOwn(images, logo) ? logo : null;
  const [first] = prints;
  return renderPdf({
    pageSize: 'A4',
    info: first && prints.length === 1 ? { title: nameOf(first) } : {},
    language: first?.language,
    defaultStyle: { fontSize: 9, lineHeight: 1.15, color: COLOURS.ink },
    images,
    content: prints.map((print) => section(print, logoOf(print), ruler)),
  });
}
