/** NBP's web API for tables A: 404 for days with no table, and 400 for a span that it refuses. */
import { serve } from './web';

export interface NbpTable {
  table: string;
  no: string;
  effectiveDate: string;
  rates: { currency: string; code: string; mid: number }[];
}

export function sampleTable(
  no: string,
  effectiveDate: string,
  rates: Record<string, number>,
): NbpTable {
  const entries = Object.entries(rates).map(([code, mid]) => ({ currency: code, code, mid }));
  return { table: 'A', no, effectiveDate, rates: entries };
}

export function startNbp(tables: NbpTable[], today: string) {
  return serve(({ pathname }) => {
    const [, from, to] =
      /^\/api\/exchangerates\/tables\/A\/([\d-]{10})\/([\d-]{10})\/$/.exec(pathname) ?? [];
    if (!from || !to) return [404, '404 NotFound'];
    if (to < from || to > today)
      return [400, '400 BadRequest - Błędny zakres dat / Invalid date range'];
    if (Date.parse(to) - Date.parse(from) >= 93 * 86_400_000)
      return [400, '400 BadRequest - Przekroczony limit 93 dni'];
    const found = tables.filter(
      ({ effectiveDate }) => effectiveDate >= from && effectiveDate <= to,
    );
    return found.length > 0 ? [200, found] : [404, '404 NotFound - Not Found - Brak danych'];
  });
}
