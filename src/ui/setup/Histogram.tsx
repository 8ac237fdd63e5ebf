import type { ReactNode } from 'react';
import type { Column } from '../../roster/roster.ts';
import { distributionOf } from './distribution.ts';

const HEIGHT = 20;

interface HistogramProps {
  readonly column: Column;
  readonly className: string;
}

export function Histogram({ column, className }: HistogramProps): ReactNode {
  const { bars, summary } = distributionOf(column);
  const tallest = Math.max(1, ...bars);
  const viewBox = `0 0 ${Math.max(4, bars.length)} ${HEIGHT}`;
  return (
    <svg className={className} role="img" viewBox={viewBox} preserveAspectRatio="none">
      <title>{summary}</title>
      {bars.map((count, at) => {
        const height = Math.max(count > 0 ? 2 : 0.5, (count / tallest) * HEIGHT);
        return <rect key={at} x={at} y={HEIGHT - height} width={0.8} height={height} />;
      })}
    </svg>
  );
}
