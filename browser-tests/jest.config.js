module.exports = {
  ...require('../jest.config'),
  rootDir: '..',
  roots: ['<rootDir>/browser-tests'],
};
