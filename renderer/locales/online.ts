export const rates = {
  table: ['Tabela {{table}} z {{date}}', 'Table {{table}} of {{date}}'],
  own: ['Kurs własny.', 'Your own rate.'],
  otherCurrency: ['Ten kurs wpisano dla {{currency}}.', 'This rate was typed for {{currency}}.'],
  usePublished: ['Użyj kursu NBP {{value}}', 'Use NBP’s {{value}}'],
  needsDate: ['Kurs zależy od daty.', 'The rate depends on the date.'],
  looking: ['Szukam kursu NBP…', 'Looking for NBP’s rate…'],
  typeIt: ['Wpisz kurs z {{date}}.', 'Type the rate of {{date}}.'],
} as const;
