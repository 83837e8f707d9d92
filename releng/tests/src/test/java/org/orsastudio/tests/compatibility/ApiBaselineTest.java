package org.orsastudio.tests.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orsastudio.tests.StudyFolder;

/** A plug-in built against any release still links and still compiles. */
class ApiBaselineTest {

  @ParameterizedTest
  @MethodSource("org.orsastudio.tests.compatibility.Releases#all")
  void theApiKeepsWhatAReleaseOffered(Path release) throws IOException, ClassNotFoundException {
    SortedSet<String> now = ApiListing.of(StudyFolder.ROOT);
    // The baseline of the next release.
    Files.write(Path.of("target/api.txt"), now);

    assertThat(breaks(new TreeSet<>(Files.readAllLines(release.resolve("api.txt"))), now)).isEmpty();
  }

  @Test
  void aLostMethodAndANewObligationAreBreaks() {
    Set<String> released = Set.of("A is open", "A has int a()", "A must implement a()", "A has int b()");

    assertThat(breaks(released, Set.of("A is open", "A has int a()", "A has int c()", "A must implement c()",
        "B is open", "B must implement d()"))).containsExactly("lost: A has int b()", "new: A must implement c()");
  }

  private static List<String> breaks(Set<String> released, Set<String> now) {
    return Stream.concat(
        released.stream().filter(fact -> !fact.contains(ApiListing.OBLIGATION) && !now.contains(fact))
            .map(fact -> "lost: " + fact),
        now.stream().filter(fact -> fact.contains(ApiListing.OBLIGATION) && !released.contains(fact)
            && released.contains(fact.split(" ", 2)[0] + " is open")).map(fact -> "new: " + fact)).toList();
  }
}
