/** The white list's search by NIP and its check of an account, with the daily limit. */
import { serve } from './web';

export const LISTED_ACCOUNT = '73111111111111111111111111';
export const VIRTUAL_ACCOUNT = '89999999990000000000010000';

const subject = (nip: string, changes: object) => ({
  name: 'PRZYKŁADOWA HURTOWNIA SPÓŁKA AKCYJNA',
  nip,
  statusVat: 'Czynny',
  regon: null,
  pesel: null,
  krs: null,
  residenceAddress: null,
  workingAddress: 'PRÓBNA 2, 90-001 ŁÓDŹ',
  representatives: [],
  registrationLegalDate: '2020-01-01',
  accountNumbers: [LISTED_ACCOUNT],
  hasVirtualAccounts: false,
  ...changes,
});

const SUBJECTS = [
  subject('2222222222', {}),
  subject('3333333333', { hasVirtualAccounts: true }),
  subject('4444444444', {
    statusVat: 'Zwolniony',
    workingAddress: null,
    residenceAddress: 'WZORCOWA 4, 00-004 WARSZAWA',
    accountNumbers: [],
  }),
  subject('5555555555', { statusVat: 'Niezarejestrowany', accountNumbers: [] }),
];

export function startWhiteList() {
  const searches = new Map<string, number>();
  let count = 0;
  return serve(({ pathname, searchParams }) => {
    const [, method, nip, account] =
      /^\/api\/(search|check)\/nip\/(\w+)(?:\/bank-account\/(\d{26}))?$/.exec(pathname) ?? [];
    const date = searchParams.get('date');
    if (!method) return [400, { code: 'WL-190', message: 'Niepoprawne żądanie.' }];
    if (!date) return [400, { code: 'WL-101', message: 'Brak daty.' }];
    if (nip?.length !== 10) return [400, { code: 'WL-113', message: 'Zła długość NIP.' }];
    const evidence = {
      requestId: `probe-${++count}`,
      requestDateTime: `${date.split('-').reverse().join('-')} 12:00:00`,
    };
    const found = SUBJECTS.find((one) => one.nip === nip) ?? null;
    if (method === 'check') {
      const isAssigned = found?.hasVirtualAccounts && account === VIRTUAL_ACCOUNT;
      return [200, { result: { accountAssigned: isAssigned ? 'TAK' : 'NIE', ...evidence } }];
    }
    searches.set(date, (searches.get(date) ?? 0) + 1);
    if (searches.get(date)! > 100) return [429, { code: 'WL-191', message: 'Limit wyczerpany.' }];
    return [200, { result: { subject: found, ...evidence } }];
  });
}
