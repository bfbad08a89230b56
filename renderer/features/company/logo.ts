import type { Id } from '#shared/core/ids';
import type { Base64 } from '#shared/host';
import { host } from '../../app/host';
import type { CompanyValues } from './company-values';

/** Enough for a sharp print at the size that an invoice shows it. */
const LARGEST = { width: 900, height: 360 };
const LARGEST_FILE = 20 * 1024 * 1024;

/** Any picture that the browser can read, redrawn as a small PNG. Null if it is not a picture. */
export async function readLogo(file: File): Promise<Base64 | null> {
  const image = file.size <= LARGEST_FILE ? await createImageBitmap(file).catch(() => null) : null;
  if (!image) return null;
  const scale = Math.min(1, LARGEST.width / image.width, LARGEST.height / image.height);
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.round(image.width * scale));
  canvas.height = Math.max(1, Math.round(image.height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png').split(',')[1] ?? null;
}

/** The values with a newly picked logo stored as an attachment and named by its hash. */
export async function withSavedLogo<Values extends CompanyValues>(
  companyId: Id,
  values: Values,
): Promise<Values> {
  if (values.newLogo === '') return values;
  return { ...values, logo: await host.saveAttachment(companyId, values.newLogo), newLogo: '' };
}
