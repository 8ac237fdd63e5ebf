import { FileUp } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Instance } from '../../benchmark/instance.ts';
import { causeOf } from '../../store/cause-of.ts';
import { readInstanceInBrowser } from '../../worker/lab-reader.ts';
import { Button, chooseFile } from '../kit/index.ts';

interface InstancePickerProps {
  readonly onRead: (instance: Instance) => void;
  readonly onFailure: (message: string) => void;
}

export function InstancePicker({ onRead, onFailure }: InstancePickerProps): ReactNode {
  const [reading, setReading] = useState(false);

  async function read(file: File): Promise<void> {
    setReading(true);
    try {
      onRead({ name: file.name, problem: await readInstanceInBrowser(file) });
    } catch (error) {
      onFailure(`${file.name} could not be read as an MDGPLIB file. ${causeOf(error)}`);
    } finally {
      setReading(false);
    }
  }

  return (
    <Button icon={FileUp} onClick={() => reading || chooseFile((file) => void read(file))}>
      {reading ? 'Reading…' : 'Open an MDGPLIB file'}
    </Button>
  );
}
