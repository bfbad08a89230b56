export const desks = {
  title: ['Stanowiska', 'Desks'],
  text: [
    'Każda seria numeracji, kasa i raporty każdego rachunku należą do jednego stanowiska, dlatego numery nie powtarzają się także bez sieci. Nowe stanowisko dostaje własne serie samo.',
    'Each number series, each till and each account’s reports belong to one desk, which is why numbers never repeat, even with no network. A new desk gets its own series by itself.',
  ],
  thisDesk: ['To stanowisko', 'This desk'],
  replacedBy: ['Zastąpione przez: {{name}}', 'Replaced by: {{name}}'],
  what: ['Rodzaj', 'Kind'],
  which: ['Nazwa lub wzór numeru', 'Name or mask'],
  onItsWay: ['Czeka na dokumenty', 'Waiting for documents'],
  showAll: ['Pokaż wszystko ({{total}})', 'Show all ({{total}})'],
  holdsNothing: [
    'Nie ma jeszcze serii ani kas. Jego dokumenty dostaną numery ze znakiem {{mark}}.',
    'It has no series or tills yet. Its documents will have {{mark}} in their numbers.',
  ],
  name: ['Nazwa stanowiska', 'Desk’s name'],
  rename: ['Zmień nazwę', 'Rename'],
  handOver: ['Przekaż', 'Hand over'],
  handOverTitle: ['Przekazanie innemu stanowisku', 'Hand over to another desk'],
  handOverText: [
    'To stanowisko od razu przestanie z nich korzystać. Odbiorca zacznie po synchronizacji, od następnego numeru.',
    'This desk stops using them at once. The receiver starts after syncing, with the next number.',
  ],
  receiver: ['Odbiorca', 'Receiver'],
  takeOver: ['Przejmij', 'Take over'],
  takeOverTitle: ['Przejęcie: {{name}}', 'Take over: {{name}}'],
  takeOverText: [
    'Dla stanowiska, które się zepsuło, zginęło albo zostało wyłączone na stałe.',
    'For a desk that has broken down, been lost or been switched off for good.',
  ],
  stopWaiting: ['Przestań czekać', 'Stop waiting'],
  everything: [
    'Wszystko, a to stanowisko zastąpi tamte',
    'Everything, and this desk replaces that one',
  ],
  copy: [
    'Te księgi skopiowano, przeniesiono lub odtworzono z kopii, więc pracują jako nowe stanowisko, z osobną numeracją (FV/{{mark}}/1/…) i bez dotychczasowych kas.',
    'These books were copied, moved or restored, so they work as a new desk, with numbers of its own (FV/{{mark}}/1/…) and without the former tills.',
  ],
  carryOnText: [
    'Kontynuuj dotychczasową numerację, jeśli stary komputer nie będzie już używany.',
    'Carry on with the old numbering if the old computer will not be used again.',
  ],
  lastSale: [
    'Ostatnia faktura w tych księgach to {{number}} z {{date}}. Jeśli wystawiono późniejsze, ich numery się powtórzą.',
    'The last invoice in these books is {{number}} of {{date}}. If later ones were issued, their numbers will be repeated.',
  ],
  carryOn: ['Kontynuuj numerację i kasy', 'Carry on with the numbering and tills'],
  carriedOn: [
    'Numeracja i kasy są na tym stanowisku',
    'The numbering and tills are now at this desk',
  ],
  stayApart: ['To dodatkowe stanowisko', 'This is an additional desk'],
} as const;

export const conflicts = {
  title: ['Konflikty', 'Conflicts'],
  none: ['Nie ma konfliktów', 'No conflicts'],
  noneText: [
    'Tu trafia to, co dwa stanowiska zrobiły, nie wiedząc o sobie, na przykład faktura zapłacona dwa razy. Oba zapisy zostają w księgach, dopóki ktoś nie zdecyduje.',
    'What two desks did unaware of each other comes here, such as an invoice paid twice. Both entries stay in the books until someone decides.',
  ],
  incomplete: [
    'Część zmian z innych stanowisk jeszcze tu nie dotarła. Niektóre konflikty mogą zniknąć po synchronizacji.',
    'Some changes of other desks have yet to arrive. Some conflicts may end after syncing.',
  ],
  entry: ['Zapis', 'Entry'],
  amount: ['Kwota', 'Amount'],
  desk: ['Stanowisko', 'Desk'],
  entered: ['Wprowadzono', 'Entered'],
  further: ['Dalsze zapisy: {{total}}', 'Further entries: {{total}}'],
  acknowledge: ['Zostaw tak', 'Leave as it is'],
  acknowledged: ['Pozostawione ({{total}})', 'Left as they are ({{total}})'],
  reopen: ['Przywróć do rozstrzygnięcia', 'Open again'],
  resolved: ['Konflikt rozstrzygnięty', 'Conflict resolved'],
  forAll: ['Tak samo wszystkie podobne ({{total}})', 'The same for all like it ({{total}})'],
  showMore: ['Pokaż kolejne ({{total}})', 'Show more ({{total}})'],
  open: [
    'Otwarte konflikty między stanowiskami: {{total}}. To nie uszkodzenie, ale czekają na decyzję.',
    'Open conflicts between desks: {{total}}. They are no damage, but they await a decision.',
  ],
} as const;
