module.exports = {
  roots: [
    '<rootDir>/src',
    '<rootDir>/compat-tests',
    '<rootDir>/robustness-tests',
    '<rootDir>/docs',
  ],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  resolver: '<rootDir>/scripts/jest-resolver.cjs',
  // Jest's sandbox makes every read of a global slow, and date arithmetic reads these constantly.
  sandboxInjectedGlobals: ['Math', 'Number', 'BigInt', 'Object', 'Array', 'Reflect', 'JSON'],
  testTimeout: 120_000,
};
