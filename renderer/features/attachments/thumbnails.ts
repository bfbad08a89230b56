import { useQuery } from '@tanstack/react-query';
import type { Scan, ScanType } from '#shared/domain/attachments/scan';
import { useBooks } from '../../app/books/hooks';
import { queryClient } from '../../app/books/query-client';
import { readScan } from './scan-files';

/** Twice the size at which it is shown, and only the top of a long page. */
const SIZE = { width: 96, height: 120 };

interface Thumbnail {
  readonly isMissing: boolean;
  /** Null if the file has no picture, or one that cannot be drawn. */
  readonly url: string | null;
}

async function drawImage(file: Blob, canvas: HTMLCanvasElement): Promise<void> {
  const image = await createImageBitmap(file);
  const scale = Math.max(SIZE.width / image.width, SIZE.height / image.height);
  const context = canvas.getContext('2d');
  if (context) context.imageSmoothingQuality = 'high';
  context?.drawImage(image, 0, 0, image.width * scale, image.height * scale);
  image.close();
}

async function drawFirstPage(file: Blob, canvas: HTMLCanvasElement): Promise<void> {
  const { getDocumentProxy } = await import('unpdf');
  const pdf = await getDocumentProxy(new Uint8Array(await file.arrayBuffer()), { verbosity: 0 });
  try {
    const page = await pdf.getPage(1);
    const viewport = page.getViewport({ scale: SIZE.width / page.getViewport({ scale: 1 }).width });
    await page.render({ canvas, viewport }).promise;
  } finally {
    await pdf.loadingTask.destroy();
  }
}

async function pictureOf(file: Blob, type: ScanType): Promise<string | null> {
  if (type === 'xml') return null;
  const canvas = Object.assign(document.createElement('canvas'), SIZE);
  return (type === 'pdf' ? drawFirstPage : drawImage)(file, canvas).then(
    () => canvas.toDataURL(),
    () => null,
  );
}

export function useThumbnail(scan: Scan): Thumbnail | undefined {
  const { companyId } = useBooks();
  return useQuery({
    queryKey: ['thumbnail', scan.hash, companyId],
    async queryFn(): Promise<Thumbnail> {
      const file = await readScan(companyId, scan);
      return { isMissing: file === null, url: file && (await pictureOf(file, scan.type)) };
    },
    // A stored file never changes, so a change in the books is no reason to read it again.
    staleTime: 'static',
    throwOnError: false,
  }).data;
}

/** Storing a file again mends one that was missing. */
export function redrawThumbnail({ hash }: Scan): void {
  queryClient
    .getQueryCache()
    .findAll({ queryKey: ['thumbnail', hash] })
    .forEach((query) => void query.fetch());
}
