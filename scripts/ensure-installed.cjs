// Lets `npm test` and `npm run example` work in a fresh clone.
const { execSync } = require('node:child_process');
const { existsSync } = require('node:fs');

if (!existsSync('node_modules/.package-lock.json')) execSync('npm ci', { stdio: 'inherit' });
else if (!existsSync('dist/types')) execSync('npm run build', { stdio: 'inherit' });
