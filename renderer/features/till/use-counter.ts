import { useEffect, useState } from 'react';
import type { Id } from '#shared/core/ids';
import { checkBasket } from '#shared/domain/till/check-basket';
import { missingRight, type Actor } from '#shared/domain/users/rights';
import type { RateCode } from '#shared/domain/vat/rates';
import type { Connection } from '../../app/books/connection';
import { useBooks } from '../../app/books/hooks';
import { newFormId } from '../../components/form/form-id';
import { beep } from './beep';
import type { Backend } from './counter/backend';
import { openCounter, type Counter } from './counter/counter';
import { openKeeping } from './keeping';
import { bookingSeller, isTraining, trainingSeller } from './sellers';

const MOST_FOUND = 30;

/** What may change while a counter is open. */
export interface Surroundings {
  readonly actor: Actor;
  readonly rates: readonly RateCode[];
  /** The till whose scale's labels are understood. */
  readonly scaleTillId: Id;
}

interface Opened {
  readonly counter: Promise<Counter>;
  readonly latest: Surroundings;
}

/** A counter outlives its page, so a receipt goes on printing while the cashier looks elsewhere. */
const counters = new WeakMap<Connection, Map<Id, Opened>>();

async function open(books: Connection, tillId: Id, latest: Surroundings): Promise<Counter> {
  const { companyId, query } = books;
  const { kept, save } = await openKeeping(companyId, tillId);
  const check: Backend['check'] = (basket) => checkBasket(basket, latest.rates);
  const seller = isTraining(tillId)
    ? trainingSeller(companyId, tillId, check, () => latest.actor.name)
    : bookingSeller(books, tillId);
  const backend: Backend = {
    ...seller,
    scan: (code) => query('scanItem', { tillId: latest.scaleTillId, code }),
    search: (search) => query('searchTillItems', { search, limit: MOST_FOUND }),
    priceLock: () => missingRight(latest.actor, 'change-prices'),
    newId: newFormId,
    check,
    save,
    beep,
  };
  return openCounter(backend, kept);
}

function counterOf(books: Connection, tillId: Id, now: Surroundings): Promise<Counter> {
  const ofBooks = counters.get(books) ?? new Map<Id, Opened>();
  const known = ofBooks.get(tillId);
  const latest = Object.assign(known?.latest ?? {}, now);
  const counter = known?.counter ?? open(books, tillId, latest);
  counters.set(books, ofBooks.set(tillId, { counter, latest }));
  counter.catch(() => ofBooks.delete(tillId));
  return counter;
}

/** Undefined until the kept baskets have been read. */
export function useCounter(tillId: Id, surroundings: Surroundings): Counter | undefined {
  const books = useBooks();
  const [counter, setCounter] = useState<Counter>();
  const { actor, rates, scaleTillId } = surroundings;
  useEffect(() => {
    counterOf(books, tillId, { actor, rates, scaleTillId }).then(setCounter, (error: unknown) =>
      setCounter(() => {
        throw error;
      }),
    );
  }, [books, tillId, actor, rates, scaleTillId]);
  return counter;
}
