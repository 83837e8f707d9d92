package org.orsastudio.book.creditor.estimate;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/** Contract-years by cohort and calendar year, from contract records. A cohort is a year of start. */
final class ContractExposure {
  private static final int MOST_COHORTS = 100;

  /** It is in force from its start, included, to its end, excluded. */
  private record Contract(Row row, String name, double version, LocalDate start, LocalDate end) {
  }

  final int firstCohort;
  /** By cohort and age, for the years that are observed in full. */
  final double[][] years;
  final int read;
  final int superseded;
  /** Those that start after the last full year. */
  final int later;

  ContractExposure(Table table, int lastFullYear) {
    table.requireKnownRoles("contract", "version", "start", "end");
    List<Contract> records = read(table);
    List<Contract> latest = latest(records);
    List<Contract> counted = latest.stream().filter(contract -> contract.start().getYear() <= lastFullYear).toList();
    read = records.size();
    superseded = read - latest.size();
    later = latest.size() - counted.size();
    Contract oldest = counted.stream().min(Comparator.comparing(Contract::start)).orElseThrow(
        () -> new InputException(table.location(), "no contract starts by the end of " + lastFullYear));
    firstCohort = oldest.start().getYear();
    int cohorts = lastFullYear - firstCohort + 1;
    if (cohorts > MOST_COHORTS) {
      throw new InputException(oldest.row().location(), "the contract starts over " + MOST_COHORTS + " years ago");
    }
    years = IntStream.range(0, cohorts).mapToObj(cohort -> new double[cohorts - cohort]).toArray(double[][]::new);
    for (Contract contract : counted) {
      double[] ages = years[contract.start().getYear() - firstCohort];
      for (int age = 0; age < ages.length; age++) {
        LocalDate opening = LocalDate.of(contract.start().getYear() + age, 1, 1);
        long days = Math.min(contract.end().toEpochDay(), opening.plusYears(1).toEpochDay())
            - Math.max(contract.start().toEpochDay(), opening.toEpochDay());
        ages[age] += (double) Math.max(0, days) / opening.lengthOfYear();
      }
    }
  }

  private static List<Contract> read(Table table) {
    Optional<Column> names = table.optionalColumn("contract", "policy", "contrat");
    Optional<Column> versions = table.optionalColumn("version");
    Column starts = table.column("start", "start_date", "début");
    Column ends = table.column("end", "end_date", "fin");
    if (versions.isPresent() && names.isEmpty()) {
      throw new InputException(versions.get().location(), "versions need a column 'contract' to tell whose they are");
    }
    return Estimator.each(table, row -> {
      LocalDate end = Estimator.end(row, ends).orElse(LocalDate.MAX);
      if (end.isBefore(row.date(starts))) {
        throw new InputException(row.location(ends), "the contract ends before it starts");
      }
      return new Contract(row, names.map(row::text).orElseGet(() -> row.location().toString()),
          versions.map(row::number).orElse(0.0), row.date(starts), end);
    });
  }

  private static List<Contract> latest(List<Contract> records) {
    Map<String, Contract> latest = new LinkedHashMap<>();
    Set<List<Object>> seen = new HashSet<>();
    for (Contract contract : records) {
      if (!seen.add(List.of(contract.name(), contract.version()))) {
        throw new InputException(contract.row().location(),
            "the contract " + contract.name() + " is given twice, with no later version");
      }
      latest.merge(contract.name(), contract, (one, other) -> one.version() > other.version() ? one : other);
    }
    return List.copyOf(latest.values());
  }
}
