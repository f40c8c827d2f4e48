// What the library shows before it is used. The build gives it and the engine this one copy.
export * from '../report/messages';
export * from '../settings/options';
export * from '../text/ignores';
