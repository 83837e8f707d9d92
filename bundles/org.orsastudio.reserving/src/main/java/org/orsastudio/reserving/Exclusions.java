package org.orsastudio.reserving;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;

/** The link ratios that the user leaves out of the factors and their variances. Immutable. */
public final class Exclusions {

  public static final Exclusions NONE = new Exclusions(Set.of());

  private static final Pattern ITEM = Pattern.compile("(?<origin>[^:]*[^:\\s])\\s*(?::\\s*(?<from>\\d{1,4}))?");

  private record Link(int origin, int from) {
  }

  private final Set<Link> links;

  private Exclusions(Set<Link> links) {
    this.links = Set.copyOf(links);
  }

  /**
   * Reads a list such as {@code 2019:1, 2020}: the link of origin 2019 from its first development period to its second,
   * and every link of origin 2020. Refuses a link that the triangle does not have.
   */
  public static Exclusions parse(String text, Triangle triangle, Location location) {
    Set<Link> links = new HashSet<>();
    Diagnostics problems = new Diagnostics();
    for (String item : text.split(",", -1)) {
      problems.check(() -> links.addAll(links(item.strip(), triangle, location)));
    }
    problems.throwIfErrors();
    return new Exclusions(links);
  }

  public boolean contains(int origin, int from) {
    return links.contains(new Link(origin, from));
  }

  public int count() {
    return links.size();
  }

  private static List<Link> links(String item, Triangle triangle, Location location) {
    Matcher parts = ITEM.matcher(item);
    if (!parts.matches()) {
      throw new InputException(location, "'" + item + "' is not a link ratio; write an origin and the development"
          + " period that the link starts from, as in 2019:1, or an origin alone for all its links");
    }
    String label = parts.group("origin");
    List<String> labels = IntStream.range(0, triangle.originCount()).mapToObj(triangle::origin).toList();
    int origin = labels.indexOf(label);
    if (origin < 0) {
      throw new InputException(location, "the triangle has no origin '" + label + "'" + Spelling.hint(label, labels));
    }
    int known = triangle.observed(origin) - 1;
    String period = parts.group("from");
    List<Link> found = IntStream.range(0, known).filter(from -> period == null || from + 1 == Integer.parseInt(period))
        .mapToObj(from -> new Link(origin, from)).toList();
    if (found.isEmpty()) {
      throw new InputException(location, "'" + item + "' excludes nothing: origin " + label
          + (known == 0 ? " has no link ratio yet" : " has link ratios from development periods 1 to " + known));
    }
    return found;
  }
}
