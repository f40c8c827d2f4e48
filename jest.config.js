const shared = {
  transform: { '\\.ts$': '<rootDir>/test/support/transform.js' },
  // Looking a global up in Jest's sandbox is many times slower than outside.
  sandboxInjectedGlobals:
    'Array Buffer Error Int32Array JSON Map Math Number Object RegExp Set String Symbol Uint8Array Uint32Array WeakMap'.split(
      ' ',
    ),
  roots: ['<rootDir>/test'],
  setupFilesAfterEnv: ['<rootDir>/test/support/setup.ts'],
};
const PACKAGE_TEST = 'package\\.test\\.ts$';

module.exports = {
  testTimeout: 120_000,
  // Jest would leave a core free, and so use one of two.
  maxWorkers: '100%',
  projects: [
    { ...shared, displayName: 'main', testRegex: '\\.test\\.ts$', testPathIgnorePatterns: [PACKAGE_TEST] },
    { ...shared, displayName: 'package', testRegex: PACKAGE_TEST },
  ],
};
