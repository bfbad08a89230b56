import { Component, type ReactNode } from 'react';
import { problemsOf, type Problem } from '#shared/core/result';

interface Props {
  readonly fallback: (problems: readonly Problem[]) => ReactNode;
  readonly children: ReactNode;
}

interface State {
  readonly problems: readonly Problem[] | null;
}

/** Shows what went wrong in place of a blank window. React offers this only to classes. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { problems: null };

  static getDerivedStateFromError(error: unknown): State {
    return { problems: problemsOf(error) };
  }

  override render(): ReactNode {
    return this.state.problems ? this.props.fallback(this.state.problems) : this.props.children;
  }
}
