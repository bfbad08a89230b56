/** VIES's REST check. Like the real one, it reports its errors with HTTP 200. */
import { serve, type WebReply } from './web';

const REGISTERED: Record<string, { name: string; address: string }> = {
  ATU99999999: { name: 'Beispiel Handel GmbH', address: 'Musterstraße 1\nAT-1010 Wien' },
  DE999999999: { name: '---', address: '---' },
};

export function viesError(error: string): WebReply {
  return [200, { actionSucceed: false, errorWrappers: [{ error }] }];
}

/** Only the NIP 1111111111 is registered for EU trade. */
export function startVies() {
  return serve(({ pathname }, body) => {
    if (pathname !== '/api/check-vat-number') return [404, ''];
    const { countryCode, vatNumber, requesterMemberStateCode, requesterNumber } = JSON.parse(body);
    if (!countryCode || !vatNumber) return viesError('INVALID_INPUT');
    if (requesterNumber && requesterMemberStateCode + requesterNumber !== 'PL1111111111')
      return viesError('INVALID_REQUESTER_INFO');
    const found = REGISTERED[countryCode + vatNumber];
    const requestIdentifier = requesterNumber ? 'WAPIAAAAPROBE001' : '';
    const details = found ?? { name: '---', address: '---' };
    return [
      200,
      {
        countryCode,
        vatNumber,
        requestDate: new Date().toISOString(),
        valid: Boolean(found),
        requestIdentifier,
        ...details,
      },
    ];
  });
}
