import { Component, type ReactNode } from 'react';
import { causeOf } from '../../store/cause-of.ts';
import { Button } from './Button.tsx';
import { Notice } from './Notice.tsx';

interface ErrorBoundaryProps {
  /** Starts the sentence "… could not be shown". */
  readonly name: string;
  readonly children: ReactNode;
}

interface ErrorBoundaryState {
  readonly cause: string | null;
  readonly retried: boolean;
}

/** Keeps a failure to one part of the page. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, ErrorBoundaryState> {
  override state: ErrorBoundaryState = { cause: null, retried: false };

  static getDerivedStateFromError(error: unknown): Partial<ErrorBoundaryState> {
    return { cause: causeOf(error) };
  }

  override render(): ReactNode {
    const { cause, retried } = this.state;
    if (cause === null) return this.props.children;
    // Code that failed to load is not fetched again until the page is.
    const retry = (
      <>
        <Button size="sm" onClick={() => this.setState({ cause: null, retried: true })}>
          Try again
        </Button>
        {retried && (
          <Button size="sm" onClick={() => location.reload()}>
            Reload
          </Button>
        )}
      </>
    );
    return (
      <Notice tone="bad" title={`${this.props.name} could not be shown`} actions={retry}>
        Your class is safe. The cause: {cause}
      </Notice>
    );
  }
}
