import { call, construct } from '../../core/call-script';
import type { Probe } from './probe';

export const dateFormatsProbes = {
  /** Locales say `iw`, `ji` and `in` for Hebrew, Yiddish and Indonesian, as before JDK 17. */
  obsoleteLanguageCodes: { calls: [call(construct('Locale', 'he'), 'getLanguage')], onWhen: 'iw' },
} satisfies Record<string, Probe>;
