export const MAIL_SECURITIES = ['tls', 'starttls', 'none'] as const;
export type MailSecurity = (typeof MAIL_SECURITIES)[number];

export const USUAL_PORTS: Readonly<Record<MailSecurity, string>> = {
  tls: '465',
  starttls: '587',
  none: '25',
};

/** The mailbox that a company sends from on this desk. The password is kept apart. */
export interface MailAccount {
  readonly enabled: boolean;
  readonly host: string;
  readonly port: string;
  readonly security: MailSecurity;
  /** Empty for a server that asks for no login. */
  readonly user: string;
  readonly senderName: string;
  readonly senderAddress: string;
}

export const NO_MAIL_ACCOUNT: MailAccount = {
  enabled: false,
  host: '',
  port: USUAL_PORTS.tls,
  security: 'tls',
  user: '',
  senderName: '',
  senderAddress: '',
};

/** A bare address, with none of the marks that would make it a list, a group or a comment. */
export function isMailAddress(text: string): boolean {
  return text.length <= 254 && /^[\w.!#$%&'*+/=?^`{|}~-]+@[\p{L}\d-]+(\.[\p{L}\d-]+)+$/u.test(text);
}
