module.exports = {
  roots: ['<rootDir>/src', '<rootDir>/compat-tests'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  resolver: '<rootDir>/scripts/jest-resolver.cjs',
  testTimeout: 120_000,
};
