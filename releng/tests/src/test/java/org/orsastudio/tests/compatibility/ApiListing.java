package org.orsastudio.tests.compatibility;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a plug-in can rely on in the API and the bundles that it exposes, as one fact a line. */
final class ApiListing {

  /** Marks a method that an implementation must have. */
  static final String OBLIGATION = " must implement ";

  private static final List<String> BUNDLES = List.of("api", "diagnostics", "math", "tables");

  private ApiListing() {
  }

  static SortedSet<String> of(Path repository) throws IOException, ClassNotFoundException {
    SortedSet<String> facts = new TreeSet<>();
    for (String bundle : BUNDLES) {
      Path classes = repository.resolve("bundles/org.orsastudio." + bundle + "/target/classes");
      try (Stream<Path> files = Files.walk(classes.resolve("org/orsastudio"))) {
        for (Path file : files.filter(path -> path.toString().matches(".*/[\\w$]+\\.class")).toList()) {
          String name = classes.relativize(file).toString().replace(".class", "").replace(File.separatorChar, '.');
          Class<?> type = Class.forName(name, false, ApiListing.class.getClassLoader());
          if (isVisible(type)) {
            facts(type).forEach(fact -> facts.add(shorten(name + fact)));
          }
        }
      }
    }
    return facts;
  }

  private static boolean isVisible(Class<?> type) {
    return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static List<String> facts(Class<?> type) {
    List<String> facts = new ArrayList<>();
    facts.add(type.isInterface() ? " is an interface" : " is a class");
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      facts.add(" is open");
    }
    Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class).forEach(parent -> facts.add(" extends " + parent.getTypeName()));
    for (Constructor<?> constructor : type.getConstructors()) {
      facts.add(" has new" + list(constructor.getGenericParameterTypes()) + thrown(constructor.getExceptionTypes()));
    }
    for (Field field : type.getFields()) {
      if (isOurs(field)) {
        facts.add(" has " + scope(field) + field.getGenericType().getTypeName() + " " + field.getName());
      }
    }
    for (Method method : type.getMethods()) {
      if (isOurs(method) && !List.of("equals", "hashCode", "toString").contains(method.getName())) {
        String signature = method.getName() + list(method.getGenericParameterTypes());
        facts.add(" has " + scope(method) + method.getGenericReturnType().getTypeName() + " " + signature
            + thrown(method.getExceptionTypes()));
        if (Modifier.isAbstract(method.getModifiers())) {
          facts.add(OBLIGATION + signature);
        }
      }
    }
    return facts;
  }

  private static boolean isOurs(Member member) {
    return !member.isSynthetic() && member.getDeclaringClass().getName().startsWith("org.orsastudio.");
  }

  private static String scope(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }

  private static String thrown(Type[] exceptions) {
    return exceptions.length == 0 ? "" : " throws " + list(exceptions);
  }

  private static String list(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
  }

  private static String shorten(String fact) {
    return fact.replaceAll("org\\.orsastudio\\.|java\\.(lang|util)\\.", "");
  }
}
