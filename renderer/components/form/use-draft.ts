/** A document's form saves itself to the data folder as it is typed. */
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import type { Id } from '#shared/core/ids';
import { useBooks } from '../../app/books/hooks';
import { navigate, openingParameters, rememberParameters } from '../../app/navigation';
import { notifyFailure } from '../../app/notices';
import { paths, type DraftForm } from '../../app/paths';
import { deleteDraft, readDrafts, saveDraft } from './drafts';
import { newFormId } from './form-id';

const SAVE_DELAY = 300;

export interface OpenedDraft<Values> {
  readonly id: Id;
  readonly values: Values;
  readonly isSaved: boolean;
}

/**
 * The draft that the address names, or else new values made from its other parameters.
 * Undefined while loading, and null if there is nothing to start from.
 */
export function useOpenedDraft<Values>(
  start: (parameters: URLSearchParams) => Promise<Values | null>,
  pathOf = paths.document,
): OpenedDraft<Values> | null | undefined {
  const books = useBooks();
  const [opened, setOpened] = useState<OpenedDraft<Values> | null>();
  const open = useEffectEvent(async (): Promise<OpenedDraft<Values> | null | undefined> => {
    const parameters = openingParameters();
    const id = parameters.get('draft');
    const saved =
      id === null ? undefined : (await readDrafts(books)).find((draft) => draft.id === id);
    if (saved) return { id: saved.id, values: JSON.parse(saved.values) as Values, isSaved: true };
    // The answer was lost in a crash. A fresh form would invite issuing the document again.
    const issued = id === null ? null : await books.query('commandOutcome', { id });
    if (issued) {
      navigate(pathOf(issued.id), { replace: true });
      return undefined;
    }
    const values = await start(parameters);
    return values && { id: newFormId(), values, isSaved: false };
  });
  useEffect(() => void open().then(setOpened, notifyFailure), []);
  return opened;
}

export interface Autosave {
  readonly state: 'new' | 'saved' | 'failed';
  /** Puts even an untouched draft in the address, so that a reload finds what became of it. */
  readonly remember: () => void;
  /** Stops saving and deletes the draft: it has been issued or thrown away. */
  readonly finish: (why: 'issued' | 'discarded') => void;
}

/** An exchange rate that the form proposed by itself is nothing that the user typed. */
function typingOf(values: FieldValues): string {
  return JSON.stringify(values, (_, field: unknown) => {
    const isRate =
      typeof field === 'object' && field !== null && 'table' in field && 'value' in field;
    if (!isRate) return field;
    return field.table === '' ? field.value : '';
  });
}

function rememberDraft(id: Id): void {
  rememberParameters(
    new URLSearchParams({ ...Object.fromEntries(openingParameters()), draft: id }),
  );
}

export function useAutosave<Values extends FieldValues>(
  form: UseFormReturn<Values>,
  name: DraftForm,
  { id, isSaved }: OpenedDraft<Values>,
  titleOf: (values: Values) => string,
): Autosave {
  const { companyId } = useBooks();
  const [state, setState] = useState<Autosave['state']>(isSaved ? 'saved' : 'new');
  const isFinished = useRef(false);
  const hasFailed = useRef(false);
  const save = useEffectEvent(() => {
    if (isFinished.current) return;
    const values = form.getValues();
    const title = titleOf(values).slice(0, 200);
    const draft = {
      id,
      form: name,
      savedAt: new Date().toISOString(),
      title,
      values: JSON.stringify(values),
    };
    const settle = (outcome: 'saved' | 'failed'): void => {
      hasFailed.current = outcome === 'failed';
      setState(outcome);
    };
    saveDraft(companyId, draft).then(
      () => settle('saved'),
      () => settle('failed'),
    );
  });

  useEffect(() => {
    let known = typingOf(form.getValues());
    let timer: number | undefined;
    const flush = (): void => {
      clearTimeout(timer);
      timer = undefined;
      const current = typingOf(form.getValues());
      if (current !== known || hasFailed.current) save();
      known = current;
    };
    const unsubscribe = form.subscribe({
      formState: { values: true },
      callback() {
        if (timer !== undefined || isFinished.current) return;
        rememberDraft(id);
        // Not restarted by each key, so that unbroken typing is saved too.
        timer = window.setTimeout(flush, SAVE_DELAY);
      },
    });
    addEventListener('pagehide', flush);
    return () => {
      removeEventListener('pagehide', flush);
      unsubscribe();
      flush();
    };
  }, [form, id]);

  return {
    state,
    remember: () => rememberDraft(id),
    finish(why) {
      isFinished.current = true;
      // The draft of an issued document is dropped at the next reading, so only a discard can fail.
      deleteDraft(companyId, id).catch(
        (error: unknown) => why === 'discarded' && notifyFailure(error),
      );
    },
  };
}
