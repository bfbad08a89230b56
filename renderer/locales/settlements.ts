export const settlements = {
  tabs: {
    open: ['Nierozliczone', 'Open'],
  },
} as const;
