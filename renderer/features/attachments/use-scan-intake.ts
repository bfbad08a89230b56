import { useRef, useState } from 'react';
import { attempt, type Problem } from '#shared/core/result';
import type { Scan } from '#shared/domain/attachments/scan';
import { useBooks } from '../../app/books/hooks';
import { storeScan } from './scan-files';
import { redrawThumbnail } from './thumbnails';

export interface ScanIntake {
  readonly isBusy: boolean;
  /** Why some of the latest files were not taken. */
  readonly problems: readonly Problem[];
  readonly take: (files: readonly File[]) => void;
  /** Answers once every file taken so far has been stored or refused. */
  readonly finished: () => Promise<void>;
}

/** Stores files one after another, and hands each to `keep`. A bad one does not stop the rest. */
export function useScanIntake(keep: (scan: Scan) => void | Promise<void>): ScanIntake {
  const { companyId } = useBooks();
  const work = useRef(Promise.resolve());
  const [waiting, setWaiting] = useState(0);
  const [problems, setProblems] = useState<readonly Problem[]>([]);

  async function takeOne(file: File): Promise<void> {
    const result = await attempt(async () => {
      const scan = await storeScan(companyId, file);
      redrawThumbnail(scan);
      await keep(scan);
    });
    if (!result.ok) setProblems((earlier) => [...earlier, ...result.problems]);
    setWaiting((count) => count - 1);
  }
  return {
    isBusy: waiting > 0,
    problems,
    take(files) {
      setProblems([]);
      setWaiting((count) => count + files.length);
      for (const file of files) work.current = work.current.then(() => takeOne(file));
    },
    finished: () => work.current,
  };
}
