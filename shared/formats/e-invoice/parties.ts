import type { EAddress, EParty, EThirdParty } from '#shared/domain/ksef-inbox/e-invoice';
import { find, findAll, type XmlElement } from '../xml/read-xml';
import { decimal, detailsExcept, text, type Parent } from './values';

const TYPED = new Set(
  `DaneIdentyfikacyjne Adres AdresKoresp DaneKontaktowe Rola RolaInna OpisRoli RolaPU Udzial
   IDNabywcy JST GV`.split(/\s+/),
);

function readAddress(address: Parent): EAddress | null {
  if (!address) return null;
  const gln = text(address, 'GLN');
  const lines = [text(address, 'AdresL1'), text(address, 'AdresL2'), gln && `GLN ${gln}`];
  return { country: text(address, 'KodKraju'), lines: lines.filter(Boolean) };
}

export function readParty(party: XmlElement): EParty {
  const identity = find(party, 'DaneIdentyfikacyjne');
  const contacts = (name: string): string[] =>
    findAll(party, 'DaneKontaktowe')
      .map((contact) => text(contact, name) || text(contact, `${name}PU`))
      .filter(Boolean);
  return {
    nip: text(identity, 'NIP'),
    euVatNumber: text(identity, 'KodUE') + text(identity, 'NrVatUE'),
    otherId: text(identity, 'NrID') || text(identity, 'IDWew'),
    // FA(1) told a firm's name from a person's.
    name: text(identity, 'Nazwa') || text(identity, 'PelnaNazwa'),
    address: readAddress(find(party, 'Adres')),
    postalAddress: readAddress(find(party, 'AdresKoresp')),
    emails: contacts('Email'),
    phones: contacts('Telefon'),
    details: detailsExcept(party, TYPED),
  };
}

export function readThirdParties(root: XmlElement): EThirdParty[] {
  return [...findAll(root, 'Podmiot3'), ...findAll(root, 'PodmiotUpowazniony')].map((party) => ({
    role: party.name === 'Podmiot3' ? text(party, 'Rola') : `PU${text(party, 'RolaPU')}`,
    roleText: text(party, 'OpisRoli'),
    share: decimal(party, 'Udzial'),
    ...readParty(party),
  }));
}
