package jvmdates.referee;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;

/** Picks an overload as javac would, but from the arguments' run-time types, and calls it. */
final class Overloads {
  static final Object VOID = new Object();

  private static final List<Class<?>> WIDENING =
      Arrays.asList(char.class, int.class, long.class, float.class, double.class);
  private static final List<Class<?>> BOXES =
      Arrays.asList(Character.class, Integer.class, Long.class, Float.class, Double.class);

  private Overloads() {}

  static Object invoke(List<Executable> candidates, String name, Object target, Object[] args)
      throws InvalidCall, ReflectiveOperationException {
    Executable chosen = choose(candidates, args, false);
    if (chosen == null) {
      chosen = choose(candidates, args, true);
      if (chosen == null) throw new InvalidCall("no " + name + " takes these arguments");
      args = packVarargs(chosen, args);
    }
    if (chosen instanceof Constructor) return ((Constructor<?>) chosen).newInstance(args);
    Method method = (Method) chosen;
    Object result = method.invoke(target, args);
    return method.getReturnType() == void.class ? VOID : result;
  }

  private static Executable choose(List<Executable> candidates, Object[] args, boolean varargs) {
    Executable best = null;
    Class<?>[] bestTypes = null;
    for (Executable candidate : candidates) {
      Class<?>[] types = varargs ? spread(candidate, args.length) : candidate.getParameterTypes();
      if (types == null || !accepts(types, args)) continue;
      // Reflection also lists a static method that a subclass has hidden.
      boolean hidden =
          Arrays.equals(types, bestTypes)
              && candidate.getDeclaringClass().isAssignableFrom(best.getDeclaringClass());
      if (best == null || (!hidden && isAsSpecific(types, bestTypes))) {
        best = candidate;
        bestTypes = types;
      }
    }
    return best;
  }

  private static Class<?>[] spread(Executable candidate, int count) {
    Class<?>[] declared = candidate.getParameterTypes();
    int fixed = declared.length - 1;
    if (!candidate.isVarArgs() || count < fixed) return null;
    Class<?>[] types = Arrays.copyOf(declared, count);
    Arrays.fill(types, fixed, count, declared[fixed].getComponentType());
    return types;
  }

  private static Object[] packVarargs(Executable chosen, Object[] args) {
    int fixed = chosen.getParameterCount() - 1;
    Class<?> element = chosen.getParameterTypes()[fixed].getComponentType();
    Object[] packed = Arrays.copyOf(args, fixed + 1);
    packed[fixed] = Array.newInstance(element, args.length - fixed);
    for (int i = fixed; i < args.length; i++) Array.set(packed[fixed], i - fixed, args[i]);
    return packed;
  }

  private static boolean accepts(Class<?>[] types, Object[] args) {
    if (types.length != args.length) return false;
    for (int i = 0; i < args.length; i++) if (!accepts(types[i], args[i])) return false;
    return true;
  }

  private static boolean accepts(Class<?> type, Object arg) {
    if (!type.isPrimitive()) return arg == null || type.isInstance(arg);
    if (arg == null) return false;
    int rank = BOXES.indexOf(arg.getClass());
    return rank >= 0
        ? WIDENING.indexOf(type) >= rank
        : MethodType.methodType(type).wrap().returnType() == arg.getClass();
  }

  private static boolean isAsSpecific(Class<?>[] types, Class<?>[] others) {
    for (int i = 0; i < types.length; i++) {
      boolean narrower =
          types[i].isPrimitive()
              ? !others[i].isPrimitive() || WIDENING.indexOf(types[i]) <= WIDENING.indexOf(others[i])
              : others[i].isAssignableFrom(types[i]);
      if (!narrower) return false;
    }
    return true;
  }
}
