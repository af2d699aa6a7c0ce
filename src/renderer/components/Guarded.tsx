import { Alert, Center, Loader } from '@mantine/core';
import { Component, type ReactNode, Suspense } from 'react';
import { describeError } from '../../core/fault.ts';
import { translate } from '../app/text.ts';

interface Props {
  children: ReactNode;
}

/** Shows a spinner while its children load, and keeps their failure from blanking the whole window. */
export class Guarded extends Component<Props, { error: unknown }> {
  override state = { error: null as unknown };

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    if (this.state.error) {
      return (
        <Alert color="red" className="lines">
          {describeError(this.state.error, translate)}
        </Alert>
      );
    }
    const spinner = (
      <Center className="fill">
        <Loader />
      </Center>
    );
    return <Suspense fallback={spinner}>{this.props.children}</Suspense>;
  }
}
