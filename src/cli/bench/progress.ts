/** Where there is no terminal to redraw, a line is printed this often. */
const QUIET_MILLISECONDS = 30_000;

function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** Tells standard error how far a benchmark has got. */
export class BenchProgress {
  private lastLine = performance.now();

  constructor(
    private done: number,
    private readonly total: number,
    private secondsLeft: number,
  ) {
    const resumed = done > 0 ? ` ${done} of ${total} are kept from before.` : '';
    console.error(`Runs to make: ${total - done}, in about ${duration(secondsLeft)}.${resumed}`);
  }

  advance(what: string, seconds: number): void {
    this.secondsLeft = Math.max(0, this.secondsLeft - seconds);
    const line = `Run ${++this.done} of ${this.total}, ${duration(this.secondsLeft)} left: ${what}`;
    if (process.stderr.isTTY) {
      this.clear();
      process.stderr.write(line.slice(0, (process.stderr.columns || 80) - 1));
    } else if (performance.now() - this.lastLine > QUIET_MILLISECONDS) {
      this.lastLine = performance.now();
      console.error(line);
    }
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
