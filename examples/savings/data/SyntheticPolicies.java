import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;

/** Prints the example's synthetic policies: {@code java SyntheticPolicies.java > policies.csv}. */
public final class SyntheticPolicies {

  private static final int POLICIES = 49_040;
  private static final long RESERVE = 1_701_571_764L;
  /** The published contracts by year of entry, from 2010 back to 1986: durations 2 to 26. */
  private static final int[] ENTRIES = {3345, 12016, 7662, 3971, 6057, 8247, 26581, 29361, 32987, 26235, 28405, 23273,
      20041, 16008, 11988, 9046, 6982, 5273, 4138, 3686, 2325, 1026, 2193, 2377, 2721};

  private SyntheticPolicies() {
  }

  public static void main(String[] arguments) {
    Random random = new Random(2012);
    long[][] rows = new long[POLICIES][];
    double[] sizes = new double[POLICIES];
    for (int row = 0; row < POLICIES; row++) {
      int duration = 2;
      for (int draw = random.nextInt(Arrays.stream(ENTRIES).sum()); draw >= ENTRIES[duration - 2]; duration++) {
        draw -= ENTRIES[duration - 2];
      }
      long age;
      do {
        age = duration + Math.round(41.2 + 9 * random.nextGaussian());
      } while (age - duration < 18 || age > 74);
      // A lognormal yearly saving, accumulated at 3%. Six in ten have stopped paying it.
      double saving = 1_700 * StrictMath.exp(0.8 * random.nextGaussian());
      sizes[row] = saving * (StrictMath.pow(1.03, duration) - 1) / 0.03;
      rows[row] = new long[] {age, duration, 0, random.nextDouble() < 0.6 ? 0 : 100 * Math.round(saving / 100)};
    }
    double scale = RESERVE / Arrays.stream(sizes).sum();
    long left = RESERVE;
    for (int row = 0; row < POLICIES; row++) {
      rows[row][2] = row == POLICIES - 1 ? left : Math.round(scale * sizes[row]);
      left -= rows[row][2];
    }
    // Sorted rows compress better.
    Arrays.sort(rows, Comparator.comparing(row -> row, Arrays::compare));
    StringBuilder table = new StringBuilder("age,duration,account,premium\n");
    for (long[] row : rows) {
      table.append(row[0] + "," + row[1] + "," + row[2] + "," + row[3] + "\n");
    }
    System.out.print(table);
  }
}
