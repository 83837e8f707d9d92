package org.orsastudio.explain.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.engine.RunOptions;

/** Attributes the change in a figure by projecting the first run's study with each edit in turn. */
final class Trials {

  /** Each compiles a study. */
  private static final int MOST_TRIALS = 200;
  private static final double ROUNDING = 1e-8;
  private static final String STEP = "Attributing";

  private final List<Edit> edits;
  private final Function<Collection<Edit>, List<Double>> projection;
  private final RunOptions.Progress progress;
  private final Map<BitSet, Optional<List<Double>>> tried = new HashMap<>();
  private final List<Attribution.Effect> effects = new ArrayList<>();
  private final BitSet attributed = new BitSet();
  private final BitSet inert = new BitSet();

  /** The projection gives the figure by year under some edits, or throws an {@link InputException}. */
  Trials(List<Edit> edits, Function<Collection<Edit>, List<Double>> projection, RunOptions.Progress progress) {
    this.edits = edits;
    this.projection = projection;
    this.progress = progress;
  }

  /** Whether the first run's study gives the figure in any year. */
  boolean givesFigure() {
    return project(new BitSet()).filter(values -> !values.stream().allMatch(value -> value.isNaN())).isPresent();
  }

  /** Whether all the edits together give the second run's values, and so are all that separates the two. */
  boolean leadTo(List<Double> after) {
    return project(all())
        .filter(values -> IntStream.range(0, after.size()).allMatch(year -> values.get(year).equals(after.get(year))
        || Math.abs(values.get(year) - after.get(year)) <= ROUNDING * Math.max(1, Math.abs(after.get(year)))))
            .isPresent();
  }

  Attribution attribute(List<Double> before, List<Double> after) {
    for (int edit = 0; edit < edits.size(); edit++) {
      progress.report(STEP, edit, edits.size());
      BitSet alone = with(new BitSet(), edit);
      if (record(alone, new BitSet()) && effects.get(effects.size() - 1).isNil()) {
        inert.set(edit);
      }
    }
    for (int edit = 0; edit < edits.size(); edit++) {
      if (!attributed.get(edit)) {
        attributeWithOthers(edit);
      }
    }
    if (!edits.isEmpty()) {
      progress.report(STEP, edits.size(), edits.size());
    }
    BitSet left = all();
    left.andNot(attributed);
    return new Attribution(before, after, List.copyOf(effects), changes(left));
  }

  private BitSet all() {
    BitSet all = new BitSet();
    all.set(0, edits.size());
    return all;
  }

  private static BitSet with(BitSet set, int edit) {
    BitSet larger = (BitSet) set.clone();
    larger.set(edit);
    return larger;
  }

  /** Finds as few other edits as make a valid study with it. Most often they are new names, with no effect alone. */
  private void attributeWithOthers(int edit) {
    Stream.of(with(inert, edit), all()).filter(start -> project(start).isPresent()).findFirst().ifPresent(start -> {
      BitSet needed = shrink(start, edit);
      BitSet given = (BitSet) needed.clone();
      given.and(attributed);
      record(needed, given);
    });
  }

  private BitSet shrink(BitSet valid, int kept) {
    BitSet needed = valid;
    int size = Math.max(1, needed.cardinality() / 2);
    while (size > 0) {
      int[] others = needed.stream().filter(edit -> edit != kept).toArray();
      int before = needed.cardinality();
      for (int start = 0; start < others.length; start += size) {
        BitSet smaller = (BitSet) needed.clone();
        Arrays.stream(others, start, Math.min(others.length, start + size)).forEach(smaller::clear);
        needed = project(smaller).isPresent() ? smaller : needed;
      }
      // Dropping one edit may free another that it needed.
      size = size == 1 && needed.cardinality() < before ? 1 : size / 2;
    }
    return needed;
  }

  /** Records the effect of some edits on top of those among them that are given, if both make valid studies. */
  private boolean record(BitSet made, BitSet given) {
    Optional<List<Double>> from = project(given);
    Optional<List<Double>> to = project(made);
    if (from.isEmpty() || to.isEmpty()) {
      return false;
    }
    BitSet own = (BitSet) made.clone();
    own.andNot(given);
    attributed.or(own);
    effects.add(new Attribution.Effect(changes(own), changes(given),
        IntStream.range(0, to.get().size()).mapToObj(year -> to.get().get(year) - from.get().get(year)).toList()));
    return true;
  }

  private List<InputChange> changes(BitSet set) {
    return set.stream().mapToObj(edit -> edits.get(edit).change()).toList();
  }

  /** Empty if the edits make no valid study, or if too many trials have been made. */
  private Optional<List<Double>> project(BitSet made) {
    if (!tried.containsKey(made) && tried.size() >= MOST_TRIALS) {
      return Optional.empty();
    }
    return tried.computeIfAbsent(made,
        key -> new Diagnostics().attempt(() -> projection.apply(made.stream().mapToObj(edits::get).toList())));
  }
}
