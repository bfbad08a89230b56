export const tillOffice = {
  item: {
    printName: ['Nazwa na paragonie', 'Name on the receipt'],
    printNameHint: ['Taka sama jak wyżej', 'The same as above'],
    barcodes: ['Dalsze kody kreskowe', 'Further barcodes'],
    deposit: ['Kaucja za opakowanie', 'Container deposit'],
    quickKey: ['Szybki klawisz nr', 'Quick key no.'],
  },
} as const;
