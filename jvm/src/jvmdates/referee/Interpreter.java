package jvmdates.referee;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jvmdates.Json;

/** Runs one sequence of calls. */
final class Interpreter {
  /** The call's target is null, or it uses a variable whose own call failed. */
  private static final class Skipped extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final ScriptClasses classes;
  private final Map<Object, Object> variables = new HashMap<>();

  Interpreter(ScriptClasses classes) {
    this.classes = classes;
  }

  List<Object> run(List<?> calls) {
    List<Object> answers = new ArrayList<>();
    for (Object call : calls) answers.add(answer((Map<?, ?>) call));
    return answers;
  }

  private Object answer(Map<?, ?> call) {
    try {
      Object result = evaluate(call);
      if (call.containsKey("let")) variables.put(call.get("let"), result);
      return new Answers(classes).of(result);
    } catch (InvocationTargetException thrown) {
      return Answers.ofThrown(thrown.getCause());
    } catch (Skipped skipped) {
      return Json.object("skipped", true);
    } catch (InvalidCall invalid) {
      return Json.object("invalid", invalid.getMessage());
    } catch (ReflectiveOperationException | RuntimeException invalid) {
      return Json.object("invalid", invalid.toString());
    }
  }

  private Object evaluate(Object expression) throws InvalidCall, ReflectiveOperationException {
    if (!(expression instanceof Map)) return expression;
    Map<?, ?> node = (Map<?, ?>) expression;
    if (node.containsKey("ref")) {
      if (!variables.containsKey(node.get("ref"))) throw new Skipped();
      return variables.get(node.get("ref"));
    }
    if (node.containsKey("long")) return Long.valueOf((String) node.get("long"));
    if (node.containsKey("double")) return Double.valueOf((String) node.get("double"));
    if (node.containsKey("char")) return ((String) node.get("char")).charAt(0);
    if (node.containsKey("array")) return array((String) node.get("array"), node.get("of"));
    if (node.containsKey("list")) return new ArrayList<>(Arrays.asList(each(node.get("list"))));
    if (node.containsKey("map")) {
      Map<Object, Object> map = new LinkedHashMap<>();
      for (Object entry : (List<?>) node.get("map")) {
        Object[] pair = each(entry);
        map.put(pair[0], pair[1]);
      }
      return map;
    }
    return invoke(node);
  }

  private Object invoke(Map<?, ?> node) throws InvalidCall, ReflectiveOperationException {
    if (node.containsKey("new")) {
      Class<?> type = classes.named(node.get("new"));
      return Overloads.invoke(classes.constructors(type), "constructor", null, each(node.get("args")));
    }
    if (node.containsKey("field")) {
      Class<?> type = classes.named(node.get("class"));
      String field = (String) node.get("field");
      if (!classes.allows(type, field)) throw new InvalidCall("no field " + field);
      return type.getField(field).get(null);
    }
    boolean isStatic = node.containsKey("class");
    Object target = isStatic ? null : evaluate(node.get("on"));
    if (!isStatic && target == null) throw new Skipped();
    Class<?> type = isStatic ? classes.named(node.get("class")) : target.getClass();
    String name = (String) node.get("call");
    Object[] args = each(node.get("args"));
    return Overloads.invoke(classes.methods(type, name, isStatic), name, target, args);
  }

  private Object[] each(Object expressions) throws InvalidCall, ReflectiveOperationException {
    Object[] values = expressions == null ? new Object[0] : ((List<?>) expressions).toArray();
    for (int i = 0; i < values.length; i++) values[i] = evaluate(values[i]);
    return values;
  }

  private Object array(String elementType, Object elements)
      throws InvalidCall, ReflectiveOperationException {
    Object[] values = each(elements);
    Object array = Array.newInstance(type(elementType), values.length);
    for (int i = 0; i < values.length; i++) Array.set(array, i, values[i]);
    return array;
  }

  private Class<?> type(String name) throws InvalidCall {
    if (name.endsWith("[]")) {
      return Array.newInstance(type(name.substring(0, name.length() - 2)), 0).getClass();
    }
    for (Class<?> basic :
        Arrays.asList(
            int.class, long.class, double.class, char.class, boolean.class, String.class, Object.class)) {
      if (basic.getSimpleName().equals(name)) return basic;
    }
    return classes.named(name);
  }
}
