import type { ReactNode } from 'react';
import type { Id } from '#shared/core/ids';
import { unwrap } from '#shared/core/result';
import type { Scan } from '#shared/domain/attachments/scan';
import { useBooks, useFreshAnswer } from '../../app/books/hooks';
import { notifyFailure } from '../../app/notices';
import { ScansPanel } from './ScansPanel';
import { useScanIntake } from './use-scan-intake';

/** The scans of an issued document. */
export function DocumentScans({ documentId }: { documentId: Id }): ReactNode {
  const books = useBooks();
  const { answer = [], isFresh } = useFreshAnswer('scansOf', { documentId });
  const intake = useScanIntake(async (scan) => {
    unwrap(await books.execute('attachScans', { documentId, scans: [scan] }));
  });
  const remove = ({ hash }: Scan): void =>
    void books.execute('removeScan', { documentId, hash }).then(unwrap).catch(notifyFailure);
  return <ScansPanel scans={isFresh ? answer : []} intake={intake} onRemove={remove} />;
}
