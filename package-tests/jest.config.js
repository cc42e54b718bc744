module.exports = {
  ...require('../jest.config'),
  rootDir: '..',
  roots: ['<rootDir>/package-tests'],
  testPathIgnorePatterns: ['/consumer/'],
  modulePathIgnorePatterns: ['/consumer/'],
  globalSetup: '<rootDir>/package-tests/install.ts',
  globalTeardown: '<rootDir>/package-tests/remove.ts',
  testTimeout: 300_000,
};
