import jvmDates from 'jvm-dates/eslint';
import tseslint from 'typescript-eslint';

export default [
  {
    files: ['**/*.ts'],
    languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
  },
  jvmDates.configs.recommended,
];
