package jvmdates.referee;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The classes and members that scripts may use. The library sends the list; a script cannot. */
final class ScriptClasses {
  private static final List<String> OBJECT_METHODS = Arrays.asList("toString", "equals", "hashCode");

  private final Map<String, Class<?>> byName = new HashMap<>();
  private final Map<Class<?>, Map<?, ?>> entries = new HashMap<>();
  private final Map<List<Object>, List<Executable>> members = new HashMap<>();

  ScriptClasses(List<?> list) {
    for (Object item : list) {
      Map<?, ?> entry = (Map<?, ?>) item;
      try {
        String javaName = (String) entry.get("javaName");
        Class<?> type = Class.forName(javaName, false, ScriptClasses.class.getClassLoader());
        byName.put((String) entry.get("name"), type);
        entries.put(type, entry);
      } catch (ClassNotFoundException absent) {
        // ICU is optional and old JVMs lack some classes; a script that names one is told so.
      }
    }
  }

  Class<?> named(Object name) throws InvalidCall {
    Class<?> type = byName.get(name);
    if (type == null) throw new InvalidCall("no class " + name + " for scripts on this JVM");
    return type;
  }

  /** The name of the nearest listed class. */
  String nameOf(Class<?> type) {
    if (type == null) return "Object";
    return entries.containsKey(type)
        ? (String) entries.get(type).get("name")
        : nameOf(type.getSuperclass());
  }

  boolean showsText(Class<?> type) {
    if (type == null) return false;
    return (entries.containsKey(type) && Boolean.TRUE.equals(entries.get(type).get("showsText")))
        || showsText(type.getSuperclass());
  }

  boolean allows(Class<?> type, String member) {
    List<?> only = (List<?>) entries.get(type).get("only");
    return only == null || only.contains(member);
  }

  List<Executable> constructors(Class<?> type) {
    return members.computeIfAbsent(
        Arrays.asList(type, "new"),
        key -> {
          List<Executable> found = new ArrayList<>();
          if (allows(type, "new")) found.addAll(Arrays.asList(type.getConstructors()));
          return sorted(found);
        });
  }

  List<Executable> methods(Class<?> type, String name, boolean statics) {
    return members.computeIfAbsent(
        Arrays.asList(type, name, statics), key -> findMethods(type, name, statics));
  }

  private List<Executable> findMethods(Class<?> type, String name, boolean statics) {
    List<Executable> found = new ArrayList<>();
    for (Class<?> owner : entries.keySet()) {
      if (!(statics ? owner == type : owner.isAssignableFrom(type)) || !allows(owner, name)) continue;
      List<Method> candidates = new ArrayList<>(Arrays.asList(owner.getMethods()));
      candidates.addAll(Arrays.asList(Object.class.getMethods()));
      for (Method method : candidates) {
        if (method.getName().equals(name)
            && Modifier.isStatic(method.getModifiers()) == statics
            && isCallable(method)) {
          found.add(method);
        }
      }
    }
    return sorted(found);
  }

  private static boolean isCallable(Method method) {
    Class<?> owner = method.getDeclaringClass();
    if (owner == Object.class) return OBJECT_METHODS.contains(method.getName());
    return Modifier.isPublic(owner.getModifiers()) && !owner.getName().startsWith("sun.");
  }

  /** Reflection promises no order, and an ambiguous null must pick the same overload every time. */
  private static List<Executable> sorted(List<Executable> found) {
    found.sort(Comparator.comparing(member -> Arrays.toString(member.getParameterTypes())));
    return found;
  }
}
