import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Prints the public and protected members of classes, of their supertypes and of their nested
 * classes. A name that this JVM does not have is passed over.
 */
public class Members {
  private static final Map<String, String> listings = new TreeMap<>();

  public static void main(String[] names) {
    for (String name : names) {
      try {
        Class<?> type = Class.forName(name, false, Members.class.getClassLoader());
        if (isVisible(type.getModifiers())) list(type);
      } catch (ClassNotFoundException absent) {
        // Each name is tried in every package that its entry point stands for.
      }
    }
    listings.values().forEach(System.out::print);
  }

  private static void list(Class<?> type) {
    if (listings.putIfAbsent(type.getName(), "") != null) return;
    List<Class<?>> supertypes = new ArrayList<>(Arrays.asList(type.getInterfaces()));
    if (type.getSuperclass() != null) supertypes.add(0, type.getSuperclass());

    StringBuilder text = new StringBuilder(type.isInterface() ? "interface " : "class ");
    text.append(type.getName());
    for (Class<?> supertype : supertypes) {
      text.append(' ').append(supertype.getName());
      list(supertype);
    }
    for (String member : members(type)) text.append("\n  ").append(member);
    listings.put(type.getName(), text + "\n");
  }

  private static Set<String> members(Class<?> type) {
    Set<String> lines = new TreeSet<>();
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      add(lines, constructor, "new" + parameters(constructor));
    }
    for (Method method : type.getDeclaredMethods()) {
      add(lines, method, method.getName() + parameters(method));
    }
    for (Field field : type.getDeclaredFields()) add(lines, field, field.getName());
    for (Class<?> nested : type.getDeclaredClasses()) {
      if (!isVisible(nested.getModifiers())) continue;
      lines.add(nested.getSimpleName() + " " + access(nested.getModifiers()) + " static class");
      list(nested);
    }
    return lines;
  }

  private static void add(Set<String> lines, Member member, String signature) {
    int modifiers = member.getModifiers();
    if (!isVisible(modifiers) || member.isSynthetic()) return;
    lines.add(signature + " " + access(modifiers) + (Modifier.isStatic(modifiers) ? " static" : ""));
  }

  private static String parameters(Executable member) {
    StringJoiner text = new StringJoiner(",", "(", ")");
    for (Class<?> type : member.getParameterTypes()) text.add(type.getTypeName());
    return text.toString();
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String access(int modifiers) {
    return Modifier.isPublic(modifiers) ? "public" : "protected";
  }
}
