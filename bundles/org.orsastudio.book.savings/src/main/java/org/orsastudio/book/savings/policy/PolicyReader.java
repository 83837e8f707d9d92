package org.orsastudio.book.savings.policy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/** Reads a table of policies. A row that cannot be valued is refused alone, and counted. */
public final class PolicyReader {

  /**
   * What a table held.
   *
   * @param read the policies on all its rows, counted apart from the two other figures
   * @param refusals one for each refused row
   */
  public record Reading(List<Policy> valued, long read, long refused, List<Diagnostic> refusals) {
  }

  private static final String GUARANTEE = "guaranteed_rate";

  private final Table table;
  private final LifeTable lives;
  private final OptionalInt maturityAge;
  private final Column ages;
  private final Column durations;
  private final Column accounts;
  private final Optional<Column> identifiers;
  private final Optional<Column> premiums;
  private final Optional<Column> counts;
  private final Optional<Column> terms;
  private final Optional<Column> guarantees;
  private final Map<String, Integer> lineOf = new HashMap<>();

  /** With a maturity age, policies that have no term of their own mature at it. */
  public PolicyReader(Table table, LifeTable lives, OptionalInt maturityAge) {
    this.table = table;
    this.lives = lives;
    this.maturityAge = maturityAge;
    table.requireKnownRoles("id", "age", "duration", "account", "premium", "count", "term", GUARANTEE);
    ages = table.column("age");
    durations = table.column("duration", "ancienneté");
    accounts = table.column("account", "reserve", "opening reserve", "épargne", "provision mathématique", "PM");
    identifiers = table.optionalColumn("id", "policy", "police");
    premiums = table.optionalColumn("premium", "annual premium", "yearly premium", "prime", "prime annuelle");
    counts = table.optionalColumn("count", "policies", "nombre");
    terms = table.optionalColumn("term", "remaining term", "durée restante");
    guarantees = table.optionalColumn(GUARANTEE, "guarantee", "taux garanti", "TMG");
  }

  public Optional<Column> guarantees() {
    return guarantees;
  }

  /** The columns that it does not read, any of which may be a misspelt one. */
  public List<Column> unread() {
    List<Column> read = Stream.concat(Stream.of(ages, durations, accounts),
        Stream.of(identifiers, premiums, counts, terms, guarantees).flatMap(Optional::stream)).toList();
    return table.columns().stream().filter(column -> !read.contains(column)).toList();
  }

  public Reading read() {
    List<Policy> valued = new ArrayList<>();
    List<Diagnostic> refusals = new ArrayList<>();
    long read = 0;
    long refused = 0;
    for (Row row : table.rows()) {
      // A row whose count cannot be read counts as one policy.
      int count = 1;
      try {
        count = counts.map(column -> whole(row, column, "count", 1)).orElse(1);
        valued.add(policy(row, count));
      } catch (InputException fault) {
        Diagnostic cause = fault.diagnostics().get(0);
        refused += count;
        refusals.add(Diagnostic.warning(cause.location(),
            (count == 1 ? "the policy is" : count + " policies are") + " refused: " + cause.message()));
      }
      read += count;
    }
    return new Reading(valued, read, refused, refusals);
  }

  private Policy policy(Row row, int count) {
    identifiers.ifPresent(column -> {
      Integer earlier = lineOf.putIfAbsent(row.text(column), row.location().line());
      if (earlier != null) {
        throw new InputException(row.location(column), "its id is already on line " + earlier);
      }
    });
    int age = row.integer(ages);
    if (age < lives.firstAge() || age > lives.lastAge()) {
      throw new InputException(row.location(ages), "age " + age + " is outside the mortality table, which runs from "
          + lives.firstAge() + " to " + lives.lastAge());
    }
    int duration = whole(row, durations, "duration", 0);
    if (duration > age) {
      throw new InputException(row.location(durations), "a duration of " + duration + " is above the age of " + age);
    }
    int term = terms.filter(column -> !row.isBlank(column)).map(column -> whole(row, column, "term", 1))
        .orElseGet(() -> maturityAge.orElse(Integer.MAX_VALUE) - age);
    if (term < 1) {
      throw new InputException(row.location(ages), "at age " + age + " it has reached the maturity age");
    }
    return new Policy(age, duration, Math.min(term, lives.lastAge() + 1 - age), guarantees.map(row::rate).orElse(0.0),
        count, amount(row, accounts, "account"), premiums.map(column -> amount(row, column, "premium")).orElse(0.0));
  }

  private static int whole(Row row, Column column, String noun, int least) {
    int value = row.integer(column);
    if (value < least) {
      throw new InputException(row.location(column), "the " + noun + " must be at least " + least);
    }
    return value;
  }

  private static double amount(Row row, Column column, String noun) {
    double value = row.number(column);
    if (value < 0 || row.isPercentage(column)) {
      throw new InputException(row.location(column), "the " + noun + " must be an amount of at least 0");
    }
    return value;
  }
}
