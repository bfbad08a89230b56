import { phrase } from '#shared/core/phrase';

/** The words of the firm's own records, which are printed in Polish or English only. */
export const RECORD_WORDS = {
  ownUse: phrase('Dowód wewnętrzny', 'Internal voucher'),
  purchase: phrase('Faktura zakupu', 'Purchase invoice'),
  purchaseCorrection: phrase('Korekta zakupu', 'Purchase correction'),
  paymentIn: phrase('Wpłata', 'Receipt'),
  paymentOut: phrase('Wypłata', 'Payout'),
  cashIn: phrase('Dowód wpłaty', 'Cash receipt'),
  cashOut: phrase('Dowód wypłaty', 'Cash payout'),
  voiding: phrase('Anulowanie', 'Voiding'),

  ksefNumber: phrase('Numer KSeF', 'KSeF number'),
  receivedDate: phrase('Data wpływu', 'Date received'),
  handoverDate: phrase('Data wydania', 'Date handed over'),
  firm: phrase('Firma', 'Company'),
  counterparty: phrase('Kontrahent', 'Counterparty'),
  payer: phrase('Wpłacający', 'Payer'),
  payee: phrase('Odbiorca', 'Payee'),

  voidedDocument: phrase('Anulowany dokument', 'Voided document'),
  reason: phrase('Przyczyna', 'Reason'),
  purpose: phrase('Rodzaj operacji', 'Purpose'),
  paymentTitle: phrase('Tytułem', 'Reference'),
  till: phrase('Kasa', 'Till'),
  amount: phrase('Kwota', 'Amount'),
  homeAmount: phrase('Równowartość', 'Equivalent'),
  vatDue: phrase('VAT należny', 'VAT due'),

  category: phrase('Rodzaj kosztu', 'Kind of cost'),
  advancePaid: phrase('Zaliczka dla dostawcy', 'Advance to a supplier'),
  settledAdvances: phrase('Rozliczone zaliczki', 'Advances settled'),
  employee: phrase('Zapłacił pracownik', 'Paid by employee'),
  deduction: phrase('Odliczenie VAT', 'VAT deduction'),
  deductedVat: phrase('VAT do odliczenia', 'VAT to deduct'),
  selfAssessed: phrase('VAT rozliczany przez nabywcę (PLN)', 'Self-assessed VAT (PLN)'),
  taxBase: phrase('Podstawa opodatkowania', 'Taxable amount'),
  incomeTaxRate: phrase('Kurs do podatku dochodowego', 'Rate for income tax'),
  customsNumber: phrase('Zgłoszenie celne', 'Customs declaration'),
  duty: phrase('Cło', 'Duty'),
  vatInReturn: phrase('VAT w deklaracji (art. 33a)', 'VAT in the return (art. 33a)'),
  vatAtCustoms: phrase('VAT płatny organowi celnemu', 'VAT payable to customs'),

  issuedBy: phrase('Wystawił(a)', 'Issued by'),
  paidBy: phrase('Wpłacił(a)', 'Paid by'),
  paidOutBy: phrase('Wypłacił(a)', 'Paid out by'),
  receivedBy: phrase('Kwotę otrzymał(a)', 'Received by'),
};
