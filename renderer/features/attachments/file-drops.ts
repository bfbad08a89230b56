/** Files dragged onto the window. Left to itself, the browser would open one in place of the app. */
import { useEffect, useEffectEvent, useState } from 'react';

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes('Files') ?? false;
}

/** Listens on the way down, so a page that takes files has the last word on the cursor. */
export function refuseStrayDrops(): void {
  const refuse = (event: DragEvent): void => {
    if (!event.dataTransfer || !carriesFiles(event)) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = 'none';
  };
  addEventListener('dragover', refuse, true);
  addEventListener('drop', refuse, true);
}

/** Takes files dropped anywhere in the window, and answers whether some are being held over it. */
export function useFileDrop(onFiles: (files: File[]) => void): boolean {
  const [isOver, setIsOver] = useState(false);
  const take = useEffectEvent(onFiles);
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent, data: DataTransfer) => void,
    ): void =>
      addEventListener(
        type,
        (event) => event.dataTransfer && carriesFiles(event) && handle(event, event.dataTransfer),
        { signal: listening.signal },
      );
    on('dragover', (_, data) => {
      data.dropEffect = 'copy';
      setIsOver(true);
    });
    on('dragleave', (event) => setIsOver(event.relatedTarget !== null));
    on('drop', (_, data) => {
      setIsOver(false);
      take([...data.files]);
    });
    return () => listening.abort();
  }, []);
  return isOver;
}
