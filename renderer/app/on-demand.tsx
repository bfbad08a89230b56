import { useEffect, useState, type ComponentType, type ReactNode } from 'react';

/** Like `lazy`, without the pause of 300 ms that React puts after a suspended render. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  let loaded: ComponentType<Props> | undefined;
  return function OnDemand(props: Props): ReactNode {
    const [Loaded, setLoaded] = useState(() => loaded);
    useEffect(() => {
      if (loaded) return setLoaded(() => loaded);
      const show = (component: ComponentType<Props>): void => setLoaded(() => (loaded = component));
      // Thrown from a state update, the error reaches the nearest boundary.
      const fail = (error: unknown): void =>
        setLoaded(() => {
          throw error;
        });
      load().then(show, fail);
    }, []);
    return Loaded ? <Loaded {...props} /> : null;
  };
}
