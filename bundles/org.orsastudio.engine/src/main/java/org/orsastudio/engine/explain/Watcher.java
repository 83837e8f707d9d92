package org.orsastudio.engine.explain;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Year;
import org.orsastudio.api.capital.Position;
import org.orsastudio.dsl.checked.Term;

/** Stands between a plug-in and the product, to learn what a calculation that states no formula reads. */
public final class Watcher {

  /** Sees each call on its way. */
  @FunctionalInterface
  public interface Interceptor {

    /** Returns the call's result, which it normally has from {@link #forward}. */
    @Nullable Object call(Method method, Object[] arguments);
  }

  private Watcher() {
  }

  /** A proxy and not a class, so that a method which the API gains later is passed on too. */
  public static <T> T proxy(Class<T> type, Interceptor interceptor, Class<?>... further) {
    Class<?>[] types = Stream.concat(Stream.of(type), Arrays.stream(further)).toArray(Class<?>[]::new);
    return type.cast(Proxy.newProxyInstance(Watcher.class.getClassLoader(), types,
        (proxy, method, arguments) -> interceptor.call(method, arguments == null ? new Object[0] : arguments)));
  }

  public static @Nullable Object forward(Object target, Method method, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(failure);
    } catch (IllegalAccessException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** One thing that a calculation asked of its {@link Year}. */
  public record Read(String method, List<Object> arguments) {

    /** The figure that the call set, if it did. */
    public Optional<Figure> figureSet() {
      return method.equals("set") ? Optional.of((Figure) arguments.get(0)) : Optional.empty();
    }

    /** The driver, figure or curve that the call read, if it did. */
    public Optional<Formula> part(YearWorkings year) {
      Object handle = arguments.isEmpty() ? method : arguments.get(0);
      return Optional.ofNullable(switch (method) {
        case "get" -> handle instanceof Driver driver ? year.driver(driver) : year.figure((Figure) handle);
        case "expectedNext" -> year.expectedNext((Driver) handle);
        case "previous" -> year.index() == 0 ? null : year.previous((Figure) handle);
        case "assets" -> year.investments();
        default -> null;
      });
    }

    public boolean isOfCurve() {
      return method.equals("curve") || method.endsWith("Curve");
    }
  }

  /** The same position, which adds each call to a collection. */
  public static Position watched(Object position, Collection<Read> reads) {
    return proxy(Position.class, (method, arguments) -> {
      reads.add(new Read(method.getName(), List.of(arguments)));
      return forward(position, method, arguments);
    }, Term.Frame.class);
  }

  /** What some calls read, short of the figures that they set themselves. */
  public static List<Formula> parts(Collection<Read> reads, YearWorkings year) {
    Set<Formula> parts = new LinkedHashSet<>();
    reads.forEach(read -> read.part(year).ifPresent(parts::add));
    reads.forEach(read -> read.figureSet().map(year::figure).ifPresent(parts::remove));
    if (reads.stream().anyMatch(Read::isOfCurve)) {
      parts.add(year.curves().whole());
    }
    return List.copyOf(parts);
  }
}
