/** The place in the app lives in the address's fragment: `#/reports/vat-sales?from=2026-12-01`. */
import { holdKeysUntil } from '../components/form/type-ahead';
import { observable, useObserved } from './observable';

export interface Place {
  readonly path: string;
  readonly search: string;
  /** Rises with every navigation, so that a page opened again starts afresh. */
  readonly visit: number;
}

function readAddress(): { path: string; search: string } {
  const [path = '', search = ''] = location.hash.slice(1).split('?');
  return { path: path || '/', search };
}

function readPlace(visit: number): Place {
  return { ...readAddress(), visit };
}

const place = observable(readPlace(0));

/** Banners and the status bar outlast every page, so they must not be taken for one. */
function shownPage(): Element | null {
  return document.querySelector('main > :not([data-lasting])');
}

/** Keys pressed while the next page loads are meant for it. */
function noteNavigation(): void {
  const leaving = shownPage();
  if (leaving) holdKeysUntil(() => !leaving.isConnected && shownPage() !== null);
  place.set(readPlace(place.get().visit + 1));
}

addEventListener('popstate', noteNavigation);

export function navigate(to: string, { replace = false }: { replace?: boolean } = {}): void {
  history[replace ? 'replaceState' : 'pushState'](null, '', `#${to}`);
  noteNavigation();
}

/** Notes a page's state in the address, for Back and for a reload, without opening it again. */
export function rememberParameters(parameters: URLSearchParams): void {
  const search = parameters.size > 0 ? `?${parameters}` : '';
  history.replaceState(null, '', `#${place.get().path}${search}`);
}

export function usePlace(): Place {
  return useObserved(place);
}

/** The parameters that a page opens with. One shown again, as after another tab, gets those it noted. */
export function openingParameters(): URLSearchParams {
  return new URLSearchParams(readAddress().search);
}

/** The form in which the router takes its location. */
export function useRouterLocation(): [string, typeof navigate] {
  return [usePlace().path, navigate];
}

/** Returns to the page before, as it was left, or opens the given one if there was none. */
export function goBack(otherwise: string): void {
  if (place.get().visit > 0) history.back();
  else navigate(otherwise, { replace: true });
}
