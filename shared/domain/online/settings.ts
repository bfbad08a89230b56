/** Which outside services this desk may ask, and where they are. Each is off until switched on. */
export const ONLINE_SERVICES = ['rates', 'whiteList', 'vies'] as const;
export type OnlineService = (typeof ONLINE_SERVICES)[number];

export interface ServiceSetting {
  readonly enabled: boolean;
  readonly address: string;
}

export type OnlineSettings = Readonly<Record<OnlineService, ServiceSetting>>;

export const DEFAULT_ONLINE_SETTINGS: OnlineSettings = {
  rates: { enabled: false, address: 'https://api.nbp.pl/api' },
  whiteList: { enabled: false, address: 'https://wykazpodatnikowvat.mf.gov.pl/api' },
  vies: { enabled: false, address: 'https://ec.europa.eu/taxation_customs/vies/rest-api' },
};

/** Only a server on this very computer may be spoken to without encryption. */
export function isLoopback(hostName: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(hostName);
}
