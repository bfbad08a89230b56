export const money = {
  tabs: {
    entries: ['Zapisy', 'Entries'],
  },
} as const;
