package org.orsastudio.dsl.check;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.orsastudio.dsl.check.Dimension.Base;
import org.orsastudio.model.core.Period;

/** The unit of a sum, a product or a quotient; empty where the operation means nothing. */
final class UnitRules {

  private UnitRules() {
  }

  /** The unit that two values share when they are compared or listed together. */
  static Optional<Dimension> common(Dimension left, Dimension right) {
    if (left.base() == Base.ZERO && left.periods().isEmpty()) {
      return Optional.of(right);
    }
    if (right.base() == Base.ZERO && right.periods().isEmpty()) {
      return Optional.of(left);
    }
    Dimension firm = left.base().compareTo(right.base()) >= 0 ? left : right;
    Dimension loose = left.base().compareTo(right.base()) >= 0 ? right : left;
    boolean adopts = loose.base() == Base.ZERO
        || (loose.base().compareTo(Base.AMOUNT) <= 0 && firm.base() != Base.SHARE);
    boolean same = loose.base() == firm.base() && Objects.equals(loose.currency(), firm.currency());
    return left.periods().equals(right.periods()) && (adopts || same) ? Optional.of(firm.varying()) : Optional.empty();
  }

  /** As {@link #common}, but 1 - 30% is a percentage. */
  static Optional<Dimension> sum(Dimension left, Dimension right) {
    Set<Dimension> both = new HashSet<>(List.of(left, right));
    if (both.equals(Set.of(Dimension.of(Base.ONE), Dimension.of(Base.SHARE)))) {
      return Optional.of(Dimension.of(Base.SHARE));
    }
    return common(left, right);
  }

  static Optional<Dimension> product(Dimension left, Dimension right) {
    Base first = left.base();
    Base second = right.base();
    Base base;
    if (first == Base.ZERO || second == Base.ZERO) {
      base = Base.ZERO;
    } else if (first.isPlain() || second.isPlain()) {
      base = first.isPlain() ? second : first;
    } else if (first == Base.SHARE || second == Base.SHARE) {
      base = first == Base.SHARE ? second : first;
    } else if (first == second && first != Base.AMOUNT) {
      return Optional.empty();
    } else {
      // A count times a price.
      base = first == Base.MONEY || second == Base.MONEY ? Base.MONEY : Base.AMOUNT;
    }
    String currency = base != Base.MONEY ? null : first == Base.MONEY ? left.currency() : right.currency();
    return Optional.of(withPeriods(new Dimension(base, left.periods(), currency), right, 1));
  }

  static Optional<Dimension> quotient(Dimension left, Dimension right) {
    Base first = left.base();
    Base second = right.base();
    Base base;
    if (first == Base.ZERO || second.isPlain() || second == Base.SHARE) {
      base = first;
    } else if (first == second && first != Base.AMOUNT) {
      if (!Objects.equals(left.currency(), right.currency())) {
        return Optional.empty();
      }
      base = Base.SHARE;
    } else if (first == Base.MONEY && second == Base.COUNT) {
      base = Base.MONEY;
    } else if (first == Base.SHARE || first == Base.COUNT || (first == Base.MONEY && second == Base.AMOUNT)) {
      // Money over an amount could be a price or a ratio: the user must say which.
      return Optional.empty();
    } else {
      base = Base.NUMBER;
    }
    String currency = base == Base.MONEY ? left.currency() : null;
    return Optional.of(withPeriods(new Dimension(base, left.periods(), currency), right, -1));
  }

  private static Dimension withPeriods(Dimension start, Dimension other, int sign) {
    Dimension result = start.varying();
    for (Map.Entry<Period, Integer> power : other.periods().entrySet()) {
      result = result.times(power.getKey(), sign * power.getValue());
    }
    return result;
  }
}
