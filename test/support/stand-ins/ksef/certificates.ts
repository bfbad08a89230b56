/** Made-up certificates, in the files that KSeF would hand out. */
import { createPrivateKey, X509Certificate } from 'node:crypto';
import { generate } from 'selfsigned';

interface Wish {
  use?: 'login' | 'offline';
  keyType?: 'rsa' | 'ec';
  keySize?: number;
  validTo?: string;
}

export async function makeCertificate(nip: string, wish: Wish = {}) {
  const { use = 'login', keyType = 'ec', keySize = 2048, validTo = '2046-01-01' } = wish;
  const password = 'przykładowe hasło 1!';
  const made = await generate(
    [
      { name: 'countryName', value: 'PL' },
      { name: 'organizationName', value: 'Przykład & Próba' },
      { name: 'commonName', value: `Certyfikat przykładowy VATPL-${nip}` },
    ],
    {
      keyType,
      keySize,
      algorithm: 'sha256',
      notBeforeDate: new Date('2020-01-01'),
      notAfterDate: new Date(validTo),
      extensions: [
        {
          name: 'keyUsage',
          critical: true,
          [use === 'login' ? 'digitalSignature' : 'nonRepudiation']: true,
        },
      ],
    },
  );
  const key = createPrivateKey(made.private);
  const locked = key.export({
    type: 'pkcs8',
    format: 'pem',
    cipher: 'aes-256-cbc',
    passphrase: password,
  });
  return {
    certificate: new X509Certificate(made.cert),
    key,
    /** As `saveKsefCertificate` takes them. */
    files: {
      certificate: Buffer.from(made.cert).toString('base64'),
      key: Buffer.from(locked).toString('base64'),
      password,
    },
  };
}
