/** A form whose work goes through the fiscal printer, so its outcome may be learnt only later. */
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { FieldValues } from 'react-hook-form';
import type { TillAccess, TillOutcome } from '#shared/books/till/selling';
import type { Id } from '#shared/core/ids';
import { accept, attempt, refuseAll, type Result } from '#shared/core/result';
import type { Outcome } from '#shared/formats/journal/change';
import { useAnswer } from '../../app/books/hooks';
import { FormDialog } from '../../components/form/FormDialog';
import { UnsettledJobs } from './UnsettledJobs';
import { announcing, useTillAccess, type TillFormProps } from './use-till';

interface Props<Values> extends TillFormProps {
  readonly title: string;
  readonly submitLabel: string;
  readonly initial: Values;
  /** The id is the form's own, so sending it again asks the printer and prints nothing twice. */
  readonly print: (access: TillAccess, id: Id, values: Values) => Promise<TillOutcome>;
  readonly children: ReactNode;
}

/** A form left open over its booked print would invite a second one. Sent again, it closes. */
function SendOnceBooked({ id }: { id: Id }): ReactNode {
  const anchor = useRef<HTMLSpanElement>(null);
  const isBooked = useAnswer('doneCommands', { ids: [id] })?.includes(id);
  useEffect(() => {
    if (isBooked) anchor.current?.closest('form')?.requestSubmit();
  }, [isBooked]);
  return <span ref={anchor} hidden />;
}

export function PrintingDialog<Values extends FieldValues>(props: Props<Values>): ReactNode {
  const { tillId, print, onClose, children, ...form } = props;
  const access = useTillAccess(tillId);
  const [triedId, setTriedId] = useState<Id | null>(null);

  async function send(values: Values, id: Id): Promise<Result<Outcome>> {
    const done = await attempt(() => print(access, id, values));
    const result = done.ok ? done.value : done;
    if ('outcome' in result) return accept(result.outcome);
    setTriedId(id);
    return refuseAll(result.problems);
  }

  return (
    <FormDialog
      {...form}
      size={540}
      send={(values, { commandId = '' }) => send(values, commandId)}
      onClose={announcing(onClose)}
    >
      <UnsettledJobs tillId={tillId} explainedId={triedId} />
      {children}
      {triedId && <SendOnceBooked id={triedId} />}
    </FormDialog>
  );
}
