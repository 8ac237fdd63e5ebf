import type { ReactNode } from 'react';

/** Circle, triangle, square, diamond, falling triangle, cross, star and half moon. */
const SHAPES = [
  'M6 1a5 5 0 1 0 0 10A5 5 0 0 0 6 1z',
  'M6 .8 11.6 10.8H.4z',
  'M1.5 1.5h9v9h-9z',
  'M6 .2 11.8 6 6 11.8.2 6z',
  'M6 11.2.4 1.2h11.2z',
  'M4.2.6h3.6v3.6h3.6v3.6H7.8v3.6H4.2V7.8H.6V4.2h3.6z',
  'M6 .2 7.8 4l4.1.5-3 2.8.8 4.1L6 9.4l-3.7 2 .8-4.1-3-2.8L4.2 4z',
  'M.4 9a5.6 6.4 0 0 1 11.2 0z',
];

/** Past the palette the colours come round again, each time on another shape. */
export function categoryColour(index: number): string {
  return `var(--cat-${(index + Math.floor(index / SHAPES.length)) % SHAPES.length})`;
}

/** A category's colour and shape, by its place among the column's levels. Null is no answer. */
export function Marker({ index }: { readonly index: number | null }): ReactNode {
  return (
    <svg width="12" height="12" viewBox="0 0 12 12" aria-hidden>
      {index === null ? (
        <path d="M2 5.2h8v1.6H2z" fill="var(--chart-muted)" />
      ) : (
        <path d={SHAPES[index % SHAPES.length]} fill={categoryColour(index)} />
      )}
    </svg>
  );
}
