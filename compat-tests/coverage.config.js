// `npm run test:coverage`: how much of the calendar, zone and pattern code the generators reach.
module.exports = {
  ...require('../jest.config'),
  rootDir: '..',
  testMatch: ['<rootDir>/compat-tests/coverage.ts'],
  testTimeout: 600_000,
  collectCoverage: true,
  collectCoverageFrom: [
    'src/core/{calendar,zone,pattern}/*.ts',
    'src/util/{*calendar*,*zone*,calendars/*}.ts',
    'src/text/{*date-format*,date-pattern/*}.ts',
    '!**/*.test.ts',
    // It runs when the data is made, not when the library is used.
    '!src/core/zone/zone-packing.ts',
  ],
  coverageReporters: ['text'],
  coverageThreshold: { global: { branches: 95 } },
};
