import { AFFIX_KEYS } from '../../core/number/affix';
import { availableLocaleTags } from '../../profile/locale-names';
import { PROFILE_NAMES, shippedProfile } from '../../profile/profile';
import { Locale } from '../../util/locale';
import { localeStyle } from '../number-styles';
import { dateNumberStyle } from './number-style';

test.each(PROFILE_NAMES)("every %s locale's affixes are those of its whole pattern", (name) => {
  const profile = shippedProfile(name);
  for (const tag of availableLocaleTags(profile, 'Locale')) {
    const { id } = Locale.forLanguageTag(tag);
    const [short, whole] = [dateNumberStyle(profile, id), localeStyle('date', profile, id)].map(
      (style) => [tag, style.multiplier, ...AFFIX_KEYS.map((key) => style[key].text)],
    );
    expect(short).toEqual(whole);
  }
});
