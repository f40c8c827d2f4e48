import { grouped } from '../base/counts';

const DELAY_SECONDS = 1;
const REDRAW_SECONDS = 0.1;
const ERASE_LINE = '\r\x1b[K';

let drawnAt: number | undefined;

/** A line on a terminal's stderr, once the run has taken long enough for someone to wonder. */
export function showProgress(done: number, total: number): void {
  const now = process.uptime();
  if (now < DELAY_SECONDS || now - (drawnAt ?? 0) < REDRAW_SECONDS) return;
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  process.stderr.write(`${ERASE_LINE}Checking ${grouped(done)} of ${grouped(total)} files…`);
  drawnAt = now;
}

export function clearProgress(): void {
  if (drawnAt !== undefined) process.stderr.write(ERASE_LINE);
  drawnAt = undefined;
}
