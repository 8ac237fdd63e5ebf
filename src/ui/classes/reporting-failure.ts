import { causeOf } from '../../store/cause-of.ts';
import { toast } from '../kit/index.ts';

/** Runs a step that uses the browser's store, and says so if the store fails. */
export function reportingFailure(step: Promise<unknown>, failure: string): void {
  step.catch((error: unknown) => {
    toast(`${failure} The cause: ${causeOf(error)}`, { tone: 'bad' });
  });
}
