package org.orsastudio.allocation.optimisation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.orsastudio.api.analysis.Change;
import org.orsastudio.api.analysis.Lever;
import org.orsastudio.api.results.FindingTable.Word;

/** The drivers that move. A point gives each one's place between its bounds, from 0 to 1. */
record Levers(List<Lever> all) {

  int size() {
    return all.size();
  }

  double width(int index) {
    return all.get(index).highest() - all.get(index).lowest();
  }

  double[] values(double[] point) {
    return IntStream.range(0, size()).mapToDouble(index -> point[index] >= 1
        ? all.get(index).highest() : all.get(index).lowest() + point[index] * width(index)).toArray();
  }

  double place(int index, double value) {
    return width(index) == 0 ? 0 : Math.max(0, Math.min(1, (value - all.get(index).lowest()) / width(index)));
  }

  double[] point(double[] values) {
    return IntStream.range(0, size()).mapToDouble(index -> place(index, values[index])).toArray();
  }

  /** The plan, or the nearest to it that the bounds allow. */
  double[] planned() {
    return point(all.stream().mapToDouble(Lever::planned).toArray());
  }

  /** The point of the upper bounds. */
  double[] highest() {
    return IntStream.range(0, size()).mapToDouble(index -> width(index) == 0 ? 0 : 1).toArray();
  }

  List<Change> changes(double[] values) {
    return IntStream.range(0, size()).mapToObj(index -> all.get(index).at(values[index])).toList();
  }

  /** To a number of digits of the largest bound in each one's unit, so that those which share a total round alike. */
  double[] rounded(double[] values, int digits) {
    return IntStream.range(0, size()).mapToDouble(index -> {
      Lever lever = all.get(index);
      double largest = all.stream().filter(other -> other.unit() == lever.unit())
          .mapToDouble(other -> Math.max(Math.abs(other.lowest()), Math.abs(other.highest()))).max().orElseThrow();
      int decimals = digits - (largest == 0 ? 0 : (int) Math.ceil(Math.log10(largest)));
      double value = BigDecimal.valueOf(values[index]).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
      return Math.max(lever.lowest(), Math.min(lever.highest(), value));
    }).toArray();
  }

  /** As a figure or a column; one that is moved over several spans is numbered. */
  String name(int index) {
    String name = all.get(index).name();
    long earlier = all.stream().limit(index).filter(lever -> lever.name().equals(name)).count();
    return earlier == 0 ? name : name + "." + (earlier + 1);
  }

  Word word(int index) {
    return new Word(name(index), name(index).equals(all.get(index).name()) ? all.get(index).title() : name(index));
  }
}
