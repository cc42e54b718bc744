package subclasses;

import java.lang.reflect.Field;
import java.util.Locale;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Makes a long-lived referee name zones as a JVM does that has used no other locale.
 *
 * <p>Where CLDR lacks a zone name, a JVM makes one up and keeps it in that locale's cache, and from
 * then on gives it to child locales as if it were data. After Locale.ROOT has been asked, French
 * "UTC+03:00" becomes "GMT+03:00". Installing this stops that one cache from keeping zone names;
 * finished answers are still cached. It needs {@code --add-opens} for the provider package.
 * With {@code -Djvmdates.unpatched=true} the JVM is left as it is.
 */
public final class FreshZoneNames {
  private static final String PACKAGE = "sun.util.locale.provider.";

  private static boolean isInstalled;

  private FreshZoneNames() {}

  public static void install() throws ReflectiveOperationException {
    if (isInstalled || Boolean.getBoolean("jvmdates.unpatched")) return;
    Class<?> type = Class.forName(PACKAGE + "LocaleProviderAdapter$Type");
    Object cldr =
        Class.forName(PACKAGE + "LocaleProviderAdapter")
            .getMethod("forType", type)
            .invoke(null, type.getField("CLDR").get(null));
    field("JRELocaleProviderAdapter", "localeResourcesMap").set(cldr, new ResourcesByLocale());
    isInstalled = true;
  }

  private static Field field(String owner, String name) throws ReflectiveOperationException {
    Field field = Class.forName(PACKAGE + owner).getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  private static final class ResourcesByLocale extends ConcurrentHashMap<Locale, Object> {
    @Override
    public Object putIfAbsent(Locale locale, Object resources) {
      try {
        field("LocaleResources", "cache").set(resources, new CacheWithoutZoneNames());
      } catch (ReflectiveOperationException error) {
        throw new IllegalStateException(error);
      }
      return super.putIfAbsent(locale, resources);
    }
  }

  private static final class CacheWithoutZoneNames extends ConcurrentHashMap<String, Object> {
    @Override
    public Object put(String key, Object value) {
      return key.startsWith("TZN.") && !key.startsWith("TZN.timezone.") ? null : super.put(key, value);
    }
  }
}
