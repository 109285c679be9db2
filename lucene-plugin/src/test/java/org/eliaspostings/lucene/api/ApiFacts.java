package org.eliaspostings.lucene.api;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Describes a class as lines that a program may rely on. A compatible change only adds lines, and
 * any other takes one away.
 */
final class ApiFacts {
  private final Class<?> type;
  private final boolean withForeign;
  private final SortedSet<String> facts = new TreeSet<>();

  private ApiFacts(Class<?> type, boolean withForeign) {
    this.type = type;
    this.withForeign = withForeign;
  }

  /** Returns what a release promises: nothing that depends on the version of a library or Java. */
  static SortedSet<String> promisedBy(Class<?> type) {
    return new ApiFacts(type, false).collect();
  }

  /** Returns all that holds, so that a member may move up into any superclass. */
  static SortedSet<String> trueOf(Class<?> type) {
    return new ApiFacts(type, true).collect();
  }

  static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private SortedSet<String> collect() {
    String kind = type.isEnum() ? "enum" : type.isInterface() ? "interface" : "class";
    facts.add(
        type.getName()
            + ": "
            + access(type.getModifiers())
            + kind
            + bounds(type.getTypeParameters()));
    if (type.isRecord()) {
      add("is a record of " + Stream.of(type.getRecordComponents()).map(c -> c.getName()).toList());
    }
    List<Executable> constructors = List.of(type.getDeclaredConstructors());
    boolean constructible = constructors.stream().anyMatch(c -> isVisible(c.getModifiers()));
    if (constructible && !Modifier.isAbstract(type.getModifiers())) {
      add("can be instantiated");
    }
    if (isOpen()) {
      // One line, so that a new abstract method changes it.
      add("can be extended by implementing " + abstractMethods());
    }
    constructors.stream()
        .filter(c -> isVisible(c.getModifiers()))
        .forEach(c -> add(access(c.getModifiers()) + "new" + parameters(c) + exceptions(c)));
    describe(type);
    return facts;
  }

  private boolean isOpen() {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors())
                .anyMatch(c -> isVisible(c.getModifiers())));
  }

  private SortedSet<String> abstractMethods() {
    List<Method> methods = new ArrayList<>(List.of(type.getMethods()));
    methods.addAll(List.of(type.getDeclaredMethods()));
    return methods.stream()
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(method -> method.getName() + parameters(method))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void describe(Class<?> ancestor) {
    if (!withForeign && !ancestor.getName().startsWith("org.eliaspostings.")) {
      return;
    }
    Stream.of(ancestor.getDeclaredFields()).filter(this::isOffered).forEach(this::describe);
    Stream.of(ancestor.getDeclaredMethods()).filter(this::isOffered).forEach(this::describe);
    Class<?>[] interfaces = ancestor.getInterfaces();
    for (int i = 0; i < interfaces.length; i++) {
      describeParent(interfaces[i], ancestor.getGenericInterfaces()[i]);
    }
    if (ancestor.getSuperclass() != null) {
      describeParent(ancestor.getSuperclass(), ancestor.getGenericSuperclass());
    }
  }

  private void describeParent(Class<?> parent, Type generic) {
    if (isVisible(parent.getModifiers()) && parent != Object.class) {
      add("is a " + generic.getTypeName());
    }
    describe(parent);
  }

  private boolean isOffered(Member member) {
    int modifiers = member.getModifiers();
    return !member.isSynthetic()
        && (Modifier.isPublic(modifiers) || (Modifier.isProtected(modifiers) && isOpen()));
  }

  private void describe(Field field) {
    int modifiers = field.getModifiers();
    add(access(modifiers) + field.getGenericType().getTypeName() + " " + field.getName());
    if (!Modifier.isFinal(modifiers)) {
      add(field.getName() + " can be assigned");
    } else if (Modifier.isStatic(modifiers)
        && (field.getType().isPrimitive() || field.getType() == String.class)
        && field.trySetAccessible()) {
      // A compiler copies such a value into the program.
      try {
        add(field.getName() + " = " + field.get(null));
      } catch (IllegalAccessException e) {
        throw new AssertionError(e);
      }
    }
  }

  private void describe(Method method) {
    int modifiers = method.getModifiers();
    String call = method.getName() + parameters(method);
    String variables = bounds(method.getTypeParameters());
    add(
        access(modifiers)
            + (variables.isEmpty() ? "" : variables + " ")
            + method.getGenericReturnType().getTypeName()
            + " "
            + call
            + exceptions(method));
    if (isOpen() && !Modifier.isFinal(modifiers) && !Modifier.isStatic(modifiers)) {
      add(call + " can be overridden");
    }
  }

  private void add(String fact) {
    facts.add(type.getName() + ": " + fact);
  }

  private static String access(int modifiers) {
    return Modifier.toString(modifiers & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
        + " ";
  }

  private static String parameters(Executable method) {
    String list = names(Stream.of(method.getGenericParameterTypes()), ", ");
    return "(" + (method.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")";
  }

  /** A caller must catch these, and may catch no other checked exception. */
  private static String exceptions(Executable method) {
    String checked =
        Stream.of(method.getExceptionTypes())
            .filter(e -> !RuntimeException.class.isAssignableFrom(e))
            .map(Class::getName)
            .sorted()
            .collect(Collectors.joining(", "));
    return checked.isEmpty() ? "" : " throws " + checked;
  }

  private static String bounds(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(v -> v.getName() + " extends " + names(Stream.of(v.getBounds()), " & "))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  private static String names(Stream<Type> types, String between) {
    return types.map(Type::getTypeName).collect(Collectors.joining(between));
  }
}
