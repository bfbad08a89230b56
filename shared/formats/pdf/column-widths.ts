/**
 * Fits a table to a page. A figure is never broken: when room is short, long texts wrap first,
 * and then the font shrinks. Widths here are in multiples of the font size until the last step.
 */
import type { Ruler } from './ruler';

export interface ColumnContent {
  readonly title: string;
  readonly texts: readonly string[];
  readonly isFigure: boolean;
  readonly grows: boolean;
}

export interface Fit {
  readonly fontSize: number;
  /** On each side of a cell. */
  readonly padding: number;
  readonly widths: readonly number[];
}

/** A column's width when squeezed, when at ease, and with nothing in it wrapped. */
export interface Needs {
  readonly tight: number;
  readonly easy: number;
  readonly whole: number;
  readonly grows: boolean;
}

const PADDING = 0.45;
/** Added to every column when there is room. */
const AIR = 0.5;
/** Kerning can make a word a little wider than its letters. */
const SLACK = 0.15;
const TEXT_WIDTHS = { tight: 11, easy: 16 } as const;
const STACKED_WIDTH = 8.2;

function widest(texts: readonly string[], ruler: Ruler): number {
  return texts.reduce((most, text) => Math.max(most, ruler(text)), 0) + SLACK;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function measureColumn(column: ColumnContent, ruler: Ruler): Needs {
  const { title, texts, isFigure, grows } = column;
  const heading = widest(title.split(/[ \n]/), ruler);
  const titleLines = title.split('\n');
  // A heading in two languages is hard to read once each of them wraps as well.
  const stacked = titleLines.length > 1 ? Math.min(widest(titleLines, ruler), STACKED_WIDTH) : 0;
  const content = widest(
    texts.flatMap((text) => text.split('\n')),
    ruler,
  );
  const words = isFigure ? texts.flatMap((text) => text.split(' ')) : [];
  const tight = isFigure ? widest(words, ruler) : Math.min(content, TEXT_WIDTHS.tight);
  const easy = isFigure ? content : Math.min(content, TEXT_WIDTHS.easy);
  return {
    tight: Math.max(heading, tight),
    easy: Math.max(heading, stacked, easy),
    whole: Math.max(widest(titleLines, ruler), content),
    grows,
  };
}

/** The font size at which the columns, at the given stage, exactly fill the width. */
export function fillingSize(
  needs: readonly Needs[],
  stage: 'tight' | 'easy',
  width: number,
): number {
  return width / sum(needs.map((column) => column[stage] + 2 * PADDING));
}

/** Moves each width towards its wish, by the same share of the way, as far as the room allows. */
function widen(widths: readonly number[], wishes: readonly number[], room: number): number[] {
  const gaps = widths.map((width, index) => Math.max(0, (wishes[index] ?? 0) - width));
  const share = sum(gaps) === 0 ? 0 : Math.min(1, (room - sum(widths)) / sum(gaps));
  return widths.map((width, index) => width + (gaps[index] ?? 0) * share);
}

export function fitColumns(needs: readonly Needs[], width: number, largestSize: number): Fit {
  const easySize = Math.max(fillingSize(needs, 'easy', width), largestSize - 1);
  const fontSize = Math.min(largestSize, easySize, fillingSize(needs, 'tight', width));
  const room = width / fontSize - needs.length * 2 * PADDING;
  const anyGrows = needs.some(({ grows }) => grows);
  const stages = [
    needs.map(({ easy }) => easy),
    needs.map(({ easy }) => easy + AIR),
    needs.map(({ grows, whole }) => (grows ? whole : 0)),
    needs.map(({ whole }) => whole + AIR),
    needs.map(({ grows }) => (grows || !anyGrows ? room : 0)),
  ];
  const widths = stages.reduce(
    (soFar, wishes) => widen(soFar, wishes, room),
    needs.map(({ tight }) => tight),
  );
  return { fontSize, padding: PADDING * fontSize, widths: widths.map((each) => each * fontSize) };
}
