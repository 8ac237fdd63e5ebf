import { useId, useState, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';
import { TextField } from './Fields.tsx';

interface PromptDialogProps {
  readonly title: string;
  readonly label: string;
  readonly initial: string;
  /** The words on the main button. */
  readonly action: string;
  /** Says what is wrong with a text, or null. */
  readonly check?: (text: string) => string | null;
  /** Gets the trimmed text, which is never empty. `onClose` follows. */
  readonly onSubmit: (text: string) => void;
  readonly onClose: () => void;
  /** Whatever belongs under the field. */
  readonly children?: ReactNode;
}

/** Asks for one line of text, such as a new name. */
export function PromptDialog(props: PromptDialogProps): ReactNode {
  const { title, label, initial, action, check, onSubmit, onClose, children } = props;
  const [typed, setTyped] = useState(initial);
  const formId = useId();
  const text = typed.trim();
  const error = text ? check?.(text) : null;
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={formId} disabled={!text || Boolean(error)}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog title={title} size="sm" footer={footer} onClose={onClose}>
      <form
        id={formId}
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit(text);
          onClose();
        }}
      >
        <TextField
          label={label}
          value={typed}
          error={error}
          onChange={setTyped}
          onFocus={(event) => event.target.select()}
          data-autofocus
        />
        {children}
      </form>
    </Dialog>
  );
}
