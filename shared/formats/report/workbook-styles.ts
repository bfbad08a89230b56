/** A workbook's styles: one for every pair of a row's emphasis and a cell's number format. */

/** Ids under 164 are built into Excel. */
const FORMAT_IDS = { text: 49, amount: 4, count: 1, decimal: 164, date: 165 } as const;
export type NumberFormat = keyof typeof FORMAT_IDS;

/** Places in the lists of fonts, fills and borders below. */
const EMPHASES = {
  plain: { font: 0, fill: 0, border: 0 },
  heading: { font: 1, fill: 0, border: 0 },
  void: { font: 2, fill: 0, border: 0 },
  header: { font: 1, fill: 2, border: 0 },
  total: { font: 1, fill: 0, border: 1 },
} as const;
export type Emphasis = keyof typeof EMPHASES;

const FORMAT_NAMES = Object.keys(FORMAT_IDS);
const EMPHASIS_NAMES = Object.keys(EMPHASES);

/** Style 0 is the default of untouched cells. */
export function styleIndex(emphasis: Emphasis, format: NumberFormat): number {
  return 1 + EMPHASIS_NAMES.indexOf(emphasis) * FORMAT_NAMES.length + FORMAT_NAMES.indexOf(format);
}

const DEFAULT_STYLE = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>';
const CELL_STYLES = Object.values(EMPHASES).flatMap(({ font, fill, border }) =>
  Object.values(FORMAT_IDS).map(
    (id) => `<xf numFmtId="${id}" fontId="${font}" fillId="${fill}" borderId="${border}" xfId="0"
      applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">
      <alignment horizontal="${id === FORMAT_IDS.text ? 'left' : 'right'}"/>
    </xf>`,
  ),
);

export const STYLES_XML = `
  <numFmts count="2">
    <numFmt numFmtId="${FORMAT_IDS.decimal}" formatCode="#,##0.00######"/>
    <numFmt numFmtId="${FORMAT_IDS.date}" formatCode="dd\\.mm\\.yyyy"/>
  </numFmts>
  <fonts count="3">
    <font><sz val="11"/><name val="Calibri"/></font>
    <font><b/><sz val="11"/><name val="Calibri"/></font>
    <font><strike/><sz val="11"/><color rgb="FF808080"/><name val="Calibri"/></font>
  </fonts>
  <fills count="3">
    <fill><patternFill patternType="none"/></fill>
    <fill><patternFill patternType="gray125"/></fill>
    <fill><patternFill patternType="solid"><fgColor rgb="FFF1F4F7"/></patternFill></fill>
  </fills>
  <borders count="2">
    <border><left/><right/><top/><bottom/><diagonal/></border>
    <border><left/><right/><top style="thin"/><bottom/><diagonal/></border>
  </borders>
  <cellStyleXfs count="1">${DEFAULT_STYLE}</cellStyleXfs>
  <cellXfs count="${1 + CELL_STYLES.length}">${DEFAULT_STYLE}${CELL_STYLES.join('')}</cellXfs>
  <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>`;
