import { safeFileName } from '#shared/formats/file-name';

/**
 * Names files for one folder. `FV/1` and `fv_1` would be the same file on Windows and macOS, so
 * the later one gets a copy's number.
 */
export function createFileNamer(extension: string): (title: string) => string {
  const taken = new Set<string>();
  return (title) => {
    const stem = safeFileName(title, extension).slice(0, -extension.length - 1);
    let name = `${stem}.${extension}`;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) {
      name = `${stem} (${copy}).${extension}`;
    }
    taken.add(name.toLowerCase());
    return name;
  };
}
