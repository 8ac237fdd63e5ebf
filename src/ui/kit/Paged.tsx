import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { IconButton } from './Button.tsx';
import styles from './Paged.module.css';

interface PagedProps<T> {
  readonly items: readonly T[];
  /** What the items are, in the plural. */
  readonly name: string;
  readonly size?: number;
  readonly children: (shown: readonly T[]) => ReactNode;
}

/** Shows a long list a page at a time. */
export function Paged<T>({ items, name, size = 50, children }: PagedProps<T>): ReactNode {
  const [wanted, setPage] = useState(0);
  const last = Math.max(0, Math.ceil(items.length / size) - 1);
  const page = Math.min(wanted, last);
  const shown = items.slice(page * size, (page + 1) * size);
  const [from, to, of] = [page * size + 1, page * size + shown.length, items.length].map((count) =>
    count.toLocaleString('en-GB'),
  );
  return (
    <>
      {children(shown)}
      {last > 0 && (
        <div className={styles.pager}>
          <span role="status">
            {from} to {to} of {of}
          </span>
          <IconButton
            icon={ChevronLeft}
            label={`Previous ${name}`}
            size="sm"
            disabled={page === 0}
            onClick={() => setPage(page - 1)}
          />
          <IconButton
            icon={ChevronRight}
            label={`Next ${name}`}
            size="sm"
            disabled={page === last}
            onClick={() => setPage(page + 1)}
          />
        </div>
      )}
    </>
  );
}
