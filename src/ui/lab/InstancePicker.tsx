import { FileUp } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import type { Instance } from '../../benchmark/instance.ts';
import { readInstanceInBrowser } from '../../worker/lab-reader.ts';
import { Button } from '../kit/index.ts';

interface InstancePickerProps {
  readonly onRead: (instance: Instance) => void;
  readonly onFailure: (message: string) => void;
}

export function InstancePicker({ onRead, onFailure }: InstancePickerProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [reading, setReading] = useState(false);

  async function read(file: File): Promise<void> {
    setReading(true);
    try {
      onRead({ name: file.name, problem: await readInstanceInBrowser(file) });
    } catch (error) {
      onFailure(`${file.name} could not be read as an MDGPLIB file. ${(error as Error).message}`);
    } finally {
      setReading(false);
    }
  }

  return (
    <>
      <Button icon={FileUp} onClick={() => reading || input.current?.click()}>
        {reading ? 'Reading…' : 'Open an MDGPLIB file'}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.item(0);
          if (file) void read(file);
          // So that the same file can be chosen again once it is mended.
          target.value = '';
        }}
      />
    </>
  );
}
