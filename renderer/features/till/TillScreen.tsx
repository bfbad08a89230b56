import { useMemo, useRef, useState, useSyncExternalStore, type ReactNode } from 'react';
import type { TillStatus } from '#shared/books/till/queries';
import type { Id } from '#shared/core/ids';
import { calculateBasket } from '#shared/domain/till/basket';
import type { RateCode } from '#shared/domain/vat/rates';
import type { Outcome } from '#shared/formats/journal/change';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { useTillDevices } from '../devices/use-devices';
import { TillForm } from '../till-office/TillForm';
import { BasketPanel } from './BasketPanel';
import { Choices, QuickKeys } from './Choices';
import { foundItems } from './counter/choices';
import type { Counter } from './counter/counter';
import { isBlank, troubled } from './counter/state';
import { EntryLine } from './EntryLine';
import { KEYS } from './function-keys';
import { FunctionBar } from './FunctionBar';
import { Key } from './Key';
import { Keypad } from './Keypad';
import { PrintTrouble, UnknownCodes } from './Notices';
import { OfficeMenu, type Office } from './OfficeMenu';
import { PaymentPanel } from './PaymentPanel';
import { practiceItems } from './practice-items';
import { Readiness } from './Readiness';
import classes from './till.module.css';
import { TopBar } from './TopBar';
import { TrainingPaper } from './TrainingPaper';
import { usePrinter } from './use-printer';
import { useTillKeys } from './use-till-keys';

interface Props {
  readonly counter: Counter;
  readonly tillId: Id;
  /** Null in training. */
  readonly status: TillStatus | null;
  readonly own: readonly TillStatus[];
  readonly rates: readonly RateCode[];
}

export function TillScreen({ counter, tillId, status, own, rates }: Props): ReactNode {
  const { t, amount } = useWords();
  const { act } = counter;
  const state = useSyncExternalStore(counter.subscribe, counter.get);
  const { prompt, cart } = state;
  const figures = useMemo(() => calculateBasket(cart.basket), [cart.basket]);
  const input = useRef<HTMLInputElement>(null);
  const [office, setOffice] = useState<Office>(null);
  const printer = usePrinter(counter, tillId);
  const devices = useTillDevices(tillId);
  const quick = useAnswer('quickKeyItems', undefined);
  const quickKeys = useMemo(
    () => (!status && quick?.length === 0 ? practiceItems(rates) : quick),
    [status, quick, rates],
  );
  useTillKeys(counter, input, () => setOffice('menu'));

  function closeForm(outcome: Outcome | null): void {
    setOffice(null);
    // The form may have been the remedy for the problem on show.
    act((actions) => actions.setEntry(counter.get().entry));
    // These are printed from their own page, and the basket waits meanwhile.
    const isToPrint = office === 'return' || office === 'mistake' || office === 'invoice';
    if (outcome && isToPrint) navigate(paths.document(outcome.id));
    // The form may have left a print of its own in doubt.
    void counter.settle();
  }

  const hasSlips = Boolean(devices?.slips);
  const menu = useMemo(
    () => (
      <OfficeMenu
        {...{ counter, tillId, status, own, hasSlips }}
        isOpen={office === 'menu'}
        onChange={setOffice}
      />
    ),
    [counter, tillId, status, own, hasSlips, office],
  );
  const trouble = troubled(state);
  const isSimulated = !status || devices?.fiscal?.link.kind === 'training';
  const isPrinting = state.outgoing.some((print) => print.state === 'printing');
  const isBrowsing = prompt === 'item' && foundItems(state) === null;
  return (
    <div className={classes['screen']} data-full-screen>
      <TopBar {...{ status, isSimulated, printer, isPrinting, menu }} />
      <div className={classes['body']}>
        <div className={classes['sale']}>
          {trouble ? (
            <PrintTrouble key={trouble.id} print={trouble} act={act} />
          ) : (
            <Readiness status={status} printer={printer} onOpen={setOffice} />
          )}
          {state.unknownCodes.length > 0 && <UnknownCodes codes={state.unknownCodes} act={act} />}
          <BasketPanel state={state} figures={figures} act={act} />
        </div>
        <div className={classes['side']}>
          <EntryLine
            state={state}
            input={input}
            act={act}
            usual={prompt === 'payment' ? amount(figures.missing) : ''}
          />
          {isBrowsing && <QuickKeys items={quickKeys} act={act} />}
          {prompt === 'payment' && <PaymentPanel state={state} figures={figures} act={act} />}
          {!isBrowsing && prompt !== 'payment' && <Choices state={state} act={act} />}
          <Keypad act={act} />
          {prompt === 'item' ? (
            <Key
              data-large
              look="main"
              shortcut={trouble ? undefined : KEYS.pay}
              onClick={() => act((actions) => actions.pay())}
            >
              {t('till.pay')}
            </Key>
          ) : (
            <Key data-large shortcut="Escape" onClick={() => act((actions) => actions.escape())}>
              {t('till.back')}
            </Key>
          )}
        </div>
        {isSimulated && <TrainingPaper tillId={tillId} />}
      </div>
      <FunctionBar
        prompt={prompt}
        isBlank={isBlank(cart.basket)}
        parked={state.parked.length}
        act={act}
      />
      {status && office !== null && office !== 'menu' && (
        <TillForm name={office} tillId={tillId} onClose={closeForm} />
      )}
    </div>
  );
}
