/** A line's seldom-used fields as they stand in a form. Only the parts that are open count. */
import { lineExtraFields } from '#shared/books/sales/extras-fields';
import type { Language } from '#shared/core/phrase';
import type { ExchangeRate } from '#shared/domain/currencies/exchange';
import { said, type LineDetails, type NewVehicle } from '#shared/domain/sales/extras';
import type { SalesLineTerms } from '#shared/domain/sales/invoice';
import { typedAmount, typedDecimal } from '../../../components/form/typed';
import { blankRate } from '../exchange-values';
import { typedDate, typedLabelled } from './values';

export const BLANK_PARTS = {
  delivery: { date: '', vatExchangeRate: blankRate(), incomeTaxExchangeRate: blankRate() },
  details: {
    index: '',
    cn: '',
    pkob: '',
    excise: '',
    procedure: '' as NonNullable<LineDetails['procedure']> | '',
    annex15: false,
    descriptions: '',
  },
  newVehicle: { kind: 'land' as NewVehicle['kind'], admittedOn: '', usage: '', serialNumber: '' },
};

type Parts = Partial<typeof BLANK_PARTS>;
export type LinePart = keyof Parts;

export interface LinePartValues extends Parts {
  parts: LinePart[];
  ownSupply: boolean;
}

export function linePartValuesOf(line: SalesLineTerms, language: Language): LinePartValues {
  const { delivery, details, newVehicle } = line;
  const typedRate = (rate: ExchangeRate | undefined): ReturnType<typeof blankRate> =>
    rate
      ? {
          value: typedDecimal(rate.value, language, 4),
          date: typedDate(rate.date),
          table: rate.table,
        }
      : blankRate();
  const parts: Parts = {
    ...said({
      delivery: delivery && {
        date: typedDate(delivery.date),
        vatExchangeRate: typedRate(delivery.exchange?.vat),
        incomeTaxExchangeRate: typedRate(delivery.exchange?.incomeTax),
      },
      details: details && {
        ...BLANK_PARTS.details,
        ...details,
        excise: details.excise ? typedAmount(details.excise, language) : '',
        descriptions: typedLabelled(details.descriptions),
      },
      newVehicle: newVehicle && {
        serialNumber: '',
        ...newVehicle,
        admittedOn: typedDate(newVehicle.admittedOn),
        usage: String(newVehicle.usage),
      },
    }),
  };
  return { ...parts, parts: Object.keys(parts) as LinePart[], ownSupply: line.ownSupply === true };
}

export function withOpenParts<Line extends LinePartValues>(line: Line): Line {
  const open = <Part extends LinePart>(part: Part): Line[Part] | undefined =>
    line.parts.includes(part) ? line[part] : undefined;
  return {
    ...line,
    delivery: open('delivery'),
    details: open('details'),
    newVehicle: open('newVehicle'),
  };
}

/** For a preview. A part that cannot be read yet is left out. */
export function readLineParts(line: LinePartValues): Pick<SalesLineTerms, LinePart | 'ownSupply'> {
  const { delivery, details, newVehicle } = withOpenParts(line);
  return {
    ownSupply: line.ownSupply || undefined,
    delivery: delivery && lineExtraFields.delivery.safeParse(delivery).data,
    details: details && lineExtraFields.details.safeParse(details).data,
    newVehicle: newVehicle && lineExtraFields.newVehicle.safeParse(newVehicle).data,
  };
}
