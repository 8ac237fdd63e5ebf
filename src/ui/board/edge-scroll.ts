const EDGE_PIXELS = 56;
const TOP_PIXELS_PER_SECOND = 1400;
/** A pointer that only passes through the edge, or drops there at once, scrolls nothing. */
const DWELL_MILLISECONDS = 300;
const RAMP_MILLISECONDS = 600;

/** From -1 at or above the top edge, through 0 away from both, to 1 at or below the bottom. */
function depthInEdge({ top, bottom, height }: DOMRect, y: number): number {
  const edge = Math.min(EDGE_PIXELS, height / 4);
  if (y < top + edge) return Math.max(-1, (y - top - edge) / edge);
  return Math.min(1, Math.max(0, (y - bottom + edge) / edge));
}

/** Gives a function to call on every frame of a drag, with the pointer's height or null to rest. */
export function edgeScroller(scroller: HTMLElement): (y: number | null, now: number) => void {
  let restedAt = performance.now();
  let lastFrame = restedAt;
  return (y, now) => {
    const seconds = Math.min(now - lastFrame, 100) / 1000;
    lastFrame = now;
    const depth = y === null ? 0 : depthInEdge(scroller.getBoundingClientRect(), y);
    if (depth === 0) restedAt = now;
    const ramp = Math.min(1, (now - restedAt - DWELL_MILLISECONDS) / RAMP_MILLISECONDS);
    if (ramp > 0) scroller.scrollTop += depth * ramp * TOP_PIXELS_PER_SECOND * seconds;
  };
}
