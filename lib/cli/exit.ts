/** For a signal, shells report 128 plus its number. */
export const EXIT = {
  clean: 0,
  findings: 1,
  trouble: 2,
  SIGHUP: 129,
  SIGINT: 130,
  SIGQUIT: 131,
  SIGPIPE: 141,
  SIGTERM: 143,
};

/** A fix finishes the file in hand before it gives way to these. */
export const STOP_SIGNALS = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM'] as const;
