/** Small statements in each bank's layout. All tell the same story, so one expectation fits all. */
import { unwrap } from '#shared/core/result';
import { readStatementFile } from '#shared/formats/statement/read';

export const OWN = '61109010140000071219812874';
export const CUSTOMER = '27114020040000300201355387';
export const SUPPLIER = '10105000997603123456789123';

/** The account opens with 1 000,00 and closes with 1 984,50. */
export const STORY = [
  {
    date: '2026-03-02',
    amount: 123_000,
    title: 'Zapłata za FV 1/03/2026',
    counterparty: 'Świeża Łąka',
    counterpartyAccount: CUSTOMER,
  },
  {
    date: '2026-03-03',
    amount: -24_550,
    title: 'Część należności',
    counterparty: 'Żółć i Źdźbło',
    counterpartyAccount: SUPPLIER,
  },
];

const mt940 = (first: string, second: string) => `:20:MT940
:25:/PL${OWN}
:28C:42
:60F:C260301PLN1000,00
:61:2603020302CN1230,00NTRFNONREF//R1
${first}
:61:2603030303DN000000000245,5NTRFNONREF//R2
${second}
:62F:C260303PLN1984,50
:86:NAME ACCOUNT OWNER:FIRMA
-
`;

export const MT940 = {
  mBank: `\u0001\n${mt940(
    `:86:911 TRANSAKCJA COLLECT; ID IPH: XX01; Z RACH.: \n${CUSTOMER}; OD: Świeża Łąka; TYT.: Zapłata za \nFV 1/03/2026; TNR: 1.01`,
    `:86:944 PRZELEW KRAJOWY; NA RACH.: ${SUPPLIER}; \nDLA: Żółć i Źdźbło; TYT.: Część należności; TNR: \n1.02`,
  )}\u0003`,
  ING: mt940(
    `:86:020\n:86:020~00COCGPRZELEW\n~20Zapłata za\n~21FV 1/03/2026~22\n~29${CUSTOMER}~3011402004\n~310000300201355387~32Świeża Łąka\n~33\n~62Długa 5`,
    `:86:076\n:86:076~00COCGPRZELEW\n~20Część należności~2\n9${SUPPLIER}~\n32Żółć i Źdźbło`,
  ),
  'PKO BP': mt940(
    `:86:020~00152\n~20Zapłata za FV 1/03/2026\n~21˙\n~22˙\n~32Świeża Łąka\n~33˙\n~38${CUSTOMER}\n~60˙`,
    `:86:020~00107\n~20Część należności\n~21˙\n~32Żółć i Źdźbło\n~38${SUPPLIER}`,
  ),
  'Alior and Millennium': mt940(
    `:86:0510<00PRZELEW<100001\n<20Zapłata za FV 1/03/2026\n<27Świeża Łąka\n<29Długa 5<38${CUSTOMER}`,
    `:86:020<00PRZELEW<20Część należności<27Żółć i Źdźbło<31${SUPPLIER}<32Żółć`,
  ),
  'Pekao and BNP Paribas': mt940(
    `:86:172^00PRZELEW                    ^34000\n^3011402004^38${CUSTOMER}\n^20Zapłata za FV 1/03/2026\n^32Świeża Łąka\n^62Długa 5`,
    `:86:775^00PRZELEW^38${SUPPLIER}\n^20Część należności\n^32Żółć i Źdźbło`,
  ),
  'question marks': mt940(
    `:86: 020?00Wpłata?20${CUSTOMER}?21Zapłata za FV 1/03/2026?\n32Świeża Łąka?38${CUSTOMER}`,
    `:86:?00Przelew?20Część należności?31${SUPPLIER}?32Żółć i Źdźbło`,
  ),
  'code words': mt940(
    `:86:/TRTP/SEPA/IBAN/${CUSTOMER}/NAME/Świeża Łąka/REMI/Zapła\nta za FV 1/03/2026`,
    `:86:/IBAN/${SUPPLIER}/NAME/Żółć i Źdźbło/REMI/Część należności/EREF/7`,
  ),
};

export const CSV = {
  mBank: `mBank S.A. Bankowość Detaliczna;
#Waluta;
PLN;
#Numer rachunku;
61 1090 1014 0000 0712 1981 2874;
#Podsumowanie obrotów na rachunku;#Liczba operacji;#Wartość operacji
Uznania;1;1 230,00 PLN;

#Saldo początkowe;1 000,00 PLN;

#Data księgowania;#Data operacji;#Opis operacji;#Tytuł;#Nadawca/Odbiorca;#Numer konta;#Kwota;#Saldo po operacji;
2026-03-02;2026-03-01;PRZELEW PRZYCHODZĄCY;"Zapłata za FV 1/03/2026";"Świeża Łąka  ";'${CUSTOMER}';1 230,00;2 230,00;
2026-03-03;2026-03-03;PRZELEW WYCHODZĄCY;"Część należności";"Żółć i Źdźbło";'${SUPPLIER}';-245,50;1 984,50;

;;;;;;#Saldo końcowe;1 984,50 PLN;

Niniejszy dokument sporządzono na podstawie art. 7 Ustawy Prawo Bankowe (Dz.U. Nr 140 z 1997 roku, poz.939).
`,
  'PKO BP': `"Data operacji","Data waluty","Typ transakcji","Kwota","Waluta","Saldo po transakcji","Opis transakcji","",""
"2026-03-03","2026-03-03","Przelew z rachunku","-245.50","PLN","+1984.50","Rachunek odbiorcy: ${SUPPLIER}","Nazwa odbiorcy: Żółć i Źdźbło","Tytuł: Część należności"
"2026-03-02","2026-03-01","Przelew na rachunek","+1230.00","PLN","+2230.00","Rachunek nadawcy : ${CUSTOMER}","Nazwa nadawcy : Świeża Łąka","Tytuł : Zapłata za FV 1/03/2026"
`,
  ING: `"Lista transakcji";;;;;"ING Bank Śląski S.A."
"Wybrane rachunki:";
"Konto Firmowe (PLN)";;"61 1090 1014 0000 0712 1981 2874";
"Zakres dat:";"2026-03-01 - 2026-03-31";"Typy transakcji:";"wszystkie";

"Data transakcji";"Data księgowania";"Dane kontrahenta";"Tytuł";"Nr rachunku";"Nazwa banku";"Szczegóły";"Nr transakcji";"Kwota transakcji (waluta rachunku)";"Waluta";"Kwota blokady/zwolnienie blokady";"Waluta";"Kwota płatności w walucie";"Waluta";"Konto";"Saldo po transakcji";"Waluta";;
2026-03-03;2026-03-03;" Żółć i Źdźbło ";"Część należności";'${SUPPLIER} ';"ING";"PRZELEW  ";'202606';-245,50;PLN;;;;;"Konto Firmowe";1984,50;PLN;;
2026-03-01;2026-03-02;"Świeża Łąka";"Zapłata za FV 1/03/2026";'${CUSTOMER} ';"mBank";"PRZELEW  ";'202605';1230,00;PLN;;;;;"Konto Firmowe";2230,00;PLN;;

"Dokument ma charakter informacyjny, nie stanowi dowodu księgowego";
`,
  Pekao: `Data księgowania;Data waluty;Nadawca / Odbiorca;Adres nadawcy / odbiorcy;Rachunek źródłowy;Rachunek docelowy;Tytułem;Kwota operacji;Waluta;Numer referencyjny;Typ operacji
03.03.2026;03.03.2026;Żółć i Źdźbło;;'${OWN};'${SUPPLIER};Część należności;-245,5;PLN;'0AN2;PRZELEW
02.03.2026;01.03.2026;Świeża Łąka;Długa 5;'${CUSTOMER};'${OWN};Zapłata za FV 1/03/2026;1 230;PLN;'0AN1;PRZELEW
`,
  Santander: `2026-03-31,01-03-2026,'61 1090 1014 0000 0712 1981 2874,FIRMA,PLN,"1000,00","1984,50",2,
03-03-2026,03-03-2026,Część należności,Żółć i Źdźbło,${SUPPLIER},"-245,50","1984,50",1,
02-03-2026,01-03-2026,Zapłata za FV 1/03/2026,Świeża Łąka,${CUSTOMER},"1230,00","2230,00",2,
`,
  Alior: `Kryteria transakcji: Okres: 01-03-2026 - 31-03-2026
Data transakcji;Data księgowania;Nazwa nadawcy;Nazwa odbiorcy;Szczegóły transakcji;Kwota operacji;Waluta operacji;Kwota w walucie rachunku;Waluta rachunku;Numer rachunku nadawcy;Numer rachunku odbiorcy
03-03-2026;03-03-2026;Firma;Żółć i Źdźbło;Część należności;-57,00;EUR;-245,50;PLN;${OWN};${SUPPLIER}
01-03-2026;02-03-2026;Świeża Łąka;Firma;Zapłata za FV 1/03/2026;1230,00;PLN;1230,00;PLN;${CUSTOMER};${OWN}
`,
  Millennium: `Numer rachunku/karty,Data transakcji,Data rozliczenia,Rodzaj transakcji,Na konto/Z konta,Odbiorca/Zleceniodawca,Opis,Obciążenia,Uznania,Saldo,Waluta
PL${OWN},2026-03-03,2026-03-03,PRZELEW,${SUPPLIER},Żółć i Źdźbło,Część należności,-245.50,,1984.50,PLN
PL${OWN},2026-03-01,2026-03-02,PRZELEW,${CUSTOMER},Świeża Łąka,Zapłata za FV 1/03/2026,,1230.00,2230.00,PLN
`,
};

export function camtParty(role: string, name: string, account: string) {
  return `<${role}><Nm>${name}</Nm></${role}><${role}Acct><Id><IBAN>${account}</IBAN></Id></${role}Acct>`;
}

export function camtDetails(parties: string, title: string, more = '') {
  return `<TxDtls>${more}<RltdPties>${parties}</RltdPties><RmtInf><Ustrd>${title}</Ustrd></RmtInf></TxDtls>`;
}

export function camtEntry(
  amount: string,
  side: string,
  date: string,
  details: string,
  more = '<Sts>BOOK</Sts>',
) {
  return `<Ntry><Amt Ccy="PLN">${amount}</Amt><CdtDbtInd>${side}</CdtDbtInd>${more}<BookgDt><Dt>${date}</Dt></BookgDt><NtryDtls>${details}</NtryDtls></Ntry>\n`;
}

export function camt(entries: string) {
  const balance = (code: string, amount: string) =>
    `<Bal><Tp><CdOrPrtry><Cd>${code}</Cd></CdOrPrtry></Tp><Amt Ccy="PLN">${amount}</Amt><CdtDbtInd>CRDT</CdtDbtInd><Dt><Dt>2026-03-01</Dt></Dt></Bal>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02"><BkToCstmrStmt><Stmt><Id>42</Id>
<Acct><Id><IBAN>PL${OWN}</IBAN></Id></Acct>${balance('OPBD', '1000')}${balance('CLBD', '1984.50')}
${entries}</Stmt></BkToCstmrStmt></Document>
`;
}

export const CAMT = camt(
  camtEntry(
    '1230.00',
    'CRDT',
    '2026-03-02',
    camtDetails(camtParty('Dbtr', 'Świeża Łąka', CUSTOMER), 'Zapłata za FV 1/03/2026'),
  ) +
    camtEntry(
      '245.500',
      'DBIT',
      '2026-03-03',
      camtDetails(camtParty('Cdtr', 'Żółć i Źdźbło', SUPPLIER), 'Część należności'),
    ),
);

type Options = Parameters<typeof readStatementFile>[1];

export function readText(text: string, options?: Options) {
  return unwrap(readStatementFile(new TextEncoder().encode(text), options));
}

export function transactionsIn(text: string, options?: Options) {
  return readText(text, options).statements.flatMap(({ transactions }) => transactions);
}
