import type { Id } from '#shared/core/ids';
import type { PrintLanguage } from '#shared/domain/counterparties/print-languages';
import { observable } from '../observable';

/** What the user chose on the open document's page, in place of the counterparty's language. */
export const chosenLanguages = observable<Readonly<Record<Id, PrintLanguage>>>({});
