package org.orsastudio.runtime;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** A folder that cannot be written is the user's to mend, not a fault of the program. */
final class WriteFailure {

  /** A write that fails for want of space has just filled the disk to within a block or two. */
  private static final long FULL = 1 << 16;

  private WriteFailure() {
  }

  /** Empty if the folder is not the cause. Call it before cleaning up, which would free the space again. */
  static Optional<InputException> explain(Path folder, IOException failure) {
    Location location = Location.of(folder.toString());
    if (failure instanceof FileSystemException refusal) {
      String cause = failure instanceof AccessDeniedException ? "permission denied"
          : failure instanceof FileAlreadyExistsException ? "a file has that name"
          : Objects.requireNonNullElse(refusal.getReason(), "it cannot be created");
      return Optional.of(new InputException(location, "cannot write to '" + refusal.getFile() + "': " + cause));
    }
    // The system's message for a full disk depends on its language.
    return Files.isDirectory(folder) && folder.toFile().getUsableSpace() < FULL
        ? Optional.of(new InputException(location, "cannot write here: the disk is full")) : Optional.empty();
  }
}
