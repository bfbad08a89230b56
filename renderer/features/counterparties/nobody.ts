import type { Party } from '#shared/domain/counterparties/counterparty';
import { HOME_COUNTRY } from '#shared/domain/counterparties/countries';

/** Stands in for a party in a form's live figures, which cannot wait for one to be chosen. */
export const NOBODY: Party = {
  id: '',
  kind: 'firm',
  name: '',
  taxId: '',
  street: '',
  postalCode: '',
  city: '',
  country: HOME_COUNTRY,
};
