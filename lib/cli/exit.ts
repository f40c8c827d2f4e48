/** For a signal, shells report 128 plus its number. */
export const EXIT = { clean: 0, findings: 1, trouble: 2, SIGINT: 130, SIGPIPE: 141, SIGTERM: 143 };
