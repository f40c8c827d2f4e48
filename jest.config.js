const shared = {
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'test/tsconfig.json' }] },
  roots: ['<rootDir>/test'],
  setupFilesAfterEnv: ['<rootDir>/test/support/setup.ts'],
};
const PACKAGE_TEST = 'package\\.test\\.ts$';

module.exports = {
  testTimeout: 120_000,
  projects: [
    { ...shared, displayName: 'main', testRegex: '\\.test\\.ts$', testPathIgnorePatterns: [PACKAGE_TEST] },
    { ...shared, displayName: 'package', testRegex: PACKAGE_TEST },
  ],
};
