export const CHANNELS = {
  call: 'rachuba:call',
  saveFile: 'rachuba:save-file',
  chooseFolder: 'rachuba:choose-folder',
  printPdf: 'rachuba:print-pdf',
  setLanguage: 'rachuba:set-language',
  menu: 'rachuba:menu',
} as const;
