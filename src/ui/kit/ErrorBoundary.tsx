import { Component, Suspense, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import { Notice } from './Notice.tsx';

interface ErrorBoundaryProps {
  /** Starts the sentence "… could not be shown". */
  readonly name: string;
  readonly children: ReactNode;
}

interface ErrorBoundaryState {
  readonly cause: string | null;
}

/** Keeps a failure, or a wait for code that loads on demand, to one part of the page. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, ErrorBoundaryState> {
  override state: ErrorBoundaryState = { cause: null };

  static getDerivedStateFromError(error: unknown): ErrorBoundaryState {
    return { cause: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    const { cause } = this.state;
    if (cause === null) return <Suspense>{this.props.children}</Suspense>;
    const retry = (
      <Button size="sm" onClick={() => this.setState({ cause: null })}>
        Try again
      </Button>
    );
    return (
      <Notice tone="bad" title={`${this.props.name} could not be shown`} actions={retry}>
        Your class is safe. The cause: {cause}
      </Notice>
    );
  }
}
