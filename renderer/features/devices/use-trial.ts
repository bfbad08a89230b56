import { useFormContext, type Path } from 'react-hook-form';
import { problemsOf, type Result } from '#shared/core/result';
import type { TypedDevices } from '#shared/domain/devices/typed';
import { useWords } from '../../app/i18n';
import { useErrand } from '../online/use-online';

export interface Trial<Value> {
  readonly isBusy: boolean;
  readonly result: Result<Value> | null;
  readonly run: () => void;
}

/** Work on the settings as typed, before they are saved. A mistake in them stands at its field. */
export function useTrial<Settings, Value>(
  read: (typed: TypedDevices) => Settings,
  work: (settings: Settings) => Promise<Value>,
): Trial<Value> {
  const { say } = useWords();
  const { getValues, setError } = useFormContext<TypedDevices>();
  const errand = useErrand<Value>();
  function run(): void {
    try {
      const settings = read(getValues());
      errand.run(() => work(settings));
    } catch (error) {
      for (const { field, message } of problemsOf(error)) {
        setError(field as Path<TypedDevices>, { message: say(message) });
      }
    }
  }
  return { ...errand, run };
}
