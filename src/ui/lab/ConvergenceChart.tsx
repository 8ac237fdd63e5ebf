import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { dashOf, layOutPlot, type Trace } from '../../benchmark/plot.ts';
import { categoryColour } from '../kit/index.ts';
import styles from './ConvergenceChart.module.css';

const [LEFT, RIGHT, TOP, BOTTOM] = [48, 12, 26, 40];
const HEIGHT = 190;

const Line = ({ path, series }: { readonly path: string; readonly series: number }): ReactNode => (
  <path
    className={styles.line}
    d={path}
    stroke={categoryColour(series)}
    strokeDasharray={dashOf(series)}
  />
);

export function LineKey({ series }: { readonly series: number }): ReactNode {
  return (
    <svg width={26} height={8} aria-hidden>
      <Line path="M0,4H26" series={series} />
    </svg>
  );
}

/** One curve per trace. It is drawn at its real width, so that its text never shrinks. */
export function ConvergenceChart({ traces }: { readonly traces: readonly Trace[] }): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const [width, setWidth] = useState(240);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setWidth(contentRect.width - LEFT - RIGHT),
    );
    if (svg.current) observer.observe(svg.current);
    return () => observer.disconnect();
  }, []);

  const { xTicks, yTicks, lines } = layOutPlot(
    traces.map((trace) => [trace]),
    width,
    HEIGHT,
  );
  return (
    <svg
      ref={svg}
      className={styles.chart}
      height={TOP + HEIGHT + BOTTOM}
      role="img"
      aria-label="Each method’s gap to the best result, over time. The table gives where each ended."
    >
      <text y={11}>% below the best</text>
      <g transform={`translate(${LEFT} ${TOP})`}>
        {xTicks.map(({ at, label }) => (
          <g key={label} transform={`translate(${at} 0)`}>
            <line y2={HEIGHT} />
            <text y={HEIGHT + 18} textAnchor="middle">
              {label}
            </text>
          </g>
        ))}
        {yTicks.map(({ at, label }) => (
          <g key={label} transform={`translate(0 ${at})`}>
            <line x2={width} />
            <text x={-8} y={4} textAnchor="end">
              {label}
            </text>
          </g>
        ))}
        <text x={width / 2} y={HEIGHT + BOTTOM - 4} textAnchor="middle">
          Seconds
        </text>
        {lines.map(
          (line, series) =>
            line && (
              <g key={series}>
                <Line path={line.path} series={series} />
                <circle cx={line.x} cy={line.y} r={3.5} fill={categoryColour(series)} />
              </g>
            ),
        )}
      </g>
    </svg>
  );
}
