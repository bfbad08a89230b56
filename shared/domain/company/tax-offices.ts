import offices from './tax-offices.json' with { type: 'json' };

/** Tax offices by code, as in the Ministry of Finance's dictionary KodyUrzedowSkarbowych v8-0E. */
export const TAX_OFFICES: Readonly<Record<string, string>> = offices;
