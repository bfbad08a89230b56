import { useEffect, useEffectEvent } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';

const PAUSE = 100;

/**
 * A command's first run takes three times as long as later ones, because its code is compiled then.
 * So it is rehearsed in the pauses of typing, until it has once run to its end.
 */
export function useRehearsal<Values extends FieldValues>(
  form: UseFormReturn<Values>,
  rehearse: (values: Values) => Promise<boolean>,
): void {
  const run = useEffectEvent(() => rehearse(form.getValues()));
  useEffect(() => {
    let timer: number | undefined;
    const schedule = (): void => {
      clearTimeout(timer);
      // Whatever fails here fails again when the form is sent, and is reported then.
      const attempt = (): Promise<boolean> => run().catch(() => true);
      timer = window.setTimeout(() => void attempt().then((isOver) => isOver && stop()), PAUSE);
    };
    const unsubscribe = form.subscribe({ formState: { values: true }, callback: schedule });
    const stop = (): void => {
      clearTimeout(timer);
      unsubscribe();
    };
    schedule();
    return stop;
  }, [form]);
}
