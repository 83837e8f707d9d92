package org.orsastudio.allocation.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.orsastudio.allocation.Modules;
import org.orsastudio.api.results.CapitalNode;

/** One method's allocation at one year end: down the tree of modules, and from its leaves to the segments. */
final class Allocation {

  /** Keys whose sum is under this share of their sizes cancel out, and cannot share anything. */
  private static final double CANCELLED = 1e-6;

  /**
   * The sharing of one module's capital.
   *
   * @param children empty if it goes to the segments
   * @param keys of the children, or else of the segments; all 0 if no segment can be given any
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and not changed once made
  record Split(CapitalNode module, double capital, List<CapitalNode> children, double[] keys) {

    double sumOfKeys() {
      return Arrays.stream(keys).sum();
    }

    boolean isUnassigned() {
      return sumOfKeys() == 0;
    }

    double share(int part) {
      return isUnassigned() ? 0 : capital * keys[part] / sumOfKeys();
    }

    /** How many times the parts' sizes exceed their sum. */
    double leverage() {
      return isUnassigned() ? 1 : Arrays.stream(keys).map(Math::abs).sum() / Math.abs(sumOfKeys());
    }
  }

  private final Method method;
  private final Keys keys;
  private final List<Split> splits = new ArrayList<>();

  Allocation(Method method, Keys keys, CapitalNode root) {
    this.method = method;
    this.keys = keys;
    allocate(root, keys.charge(root));
  }

  private void allocate(CapitalNode module, double capital) {
    List<CapitalNode> children =
        Modules.children(module).stream().filter(child -> !Double.isNaN(keys.charge(child))).toList();
    if (children.isEmpty()) {
      double[] own = keys.ofSegments(method, module);
      splits.add(new Split(module, capital, children, cancel(own) || capital == 0 ? new double[own.length] : own));
      return;
    }
    double[] own = keys.ofChildren(method, module, children);
    // Removing one of two equal parts of a maximum changes nothing, yet the two must carry it.
    double[] usable = cancel(own) ? keys.ofChildren(Method.PROPORTIONAL, module, children) : own;
    Split split = new Split(module, capital, children, cancel(usable) ? new double[own.length] : usable);
    splits.add(split);
    for (int child = 0; child < children.size(); child++) {
      allocate(children.get(child), split.share(child));
    }
  }

  private static boolean cancel(double[] keys) {
    return Math.abs(Arrays.stream(keys).sum()) <= CANCELLED * Arrays.stream(keys).map(Math::abs).sum();
  }

  Method method() {
    return method;
  }

  /** Parents first. */
  List<Split> splits() {
    return splits;
  }

  /** Those that go to the segments. */
  List<Split> leaves() {
    return splits.stream().filter(split -> split.children().isEmpty()).toList();
  }

  /** Those whose capital no holding or book bears on, such as the charge on receivables. */
  List<Split> unassigned() {
    return splits.stream().filter(split -> split.isUnassigned() && split.capital() != 0).toList();
  }

  double[] bySegment() {
    List<Split> leaves = leaves();
    return IntStream.range(0, keys.segments())
        .mapToDouble(segment -> leaves.stream().mapToDouble(leaf -> leaf.share(segment)).sum()).toArray();
  }
}
