/** Enter moves from field to field, as in the programs that bookkeepers know. */
const FIELDS =
  'input:not([type="hidden"], [type="file"], :disabled), select:not(:disabled), textarea';

function focusField(field: Element | null | undefined): void {
  if (!(field instanceof HTMLElement)) return;
  field.focus();
  if (field instanceof HTMLInputElement) field.select();
}

/**
 * A part of a form marked `data-enter-skip` is usually right as proposed: Enter jumps over it,
 * unless the cursor is already inside. After the last field comes the form's own button.
 */
export function focusNextField(from: HTMLElement, outside: Element = from): void {
  const form = from.closest('form');
  const next = [...(form?.querySelectorAll<HTMLElement>(FIELDS) ?? [])].find((field) => {
    const follows = outside.compareDocumentPosition(field) === Node.DOCUMENT_POSITION_FOLLOWING;
    const skipped = field.closest('[data-enter-skip]');
    return (
      follows &&
      field.tabIndex >= 0 &&
      field.offsetParent !== null &&
      (!skipped || skipped.contains(from))
    );
  });
  focusField(next ?? form?.querySelector('[type="submit"]'));
}

export function findField(form: HTMLFormElement | null, name: string): HTMLElement | null {
  return form?.querySelector<HTMLElement>(`[name="${CSS.escape(name)}"]`) ?? null;
}

export function focusNamed(form: HTMLFormElement | null, name: string): void {
  const field = findField(form, name);
  focusField(field);
  // Focus alone does not move a field at the page's edge, whose error would stay out of sight.
  field?.scrollIntoView({ block: 'nearest' });
}
