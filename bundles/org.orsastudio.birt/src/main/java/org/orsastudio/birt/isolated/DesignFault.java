package org.orsastudio.birt.isolated;

import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.report.model.api.DesignFileException;
import org.eclipse.birt.report.model.api.ErrorDetail;
import org.jspecify.annotations.Nullable;
import org.orsastudio.birt.RefusedFileException;

/** Words BIRT's failure on a user's design as a fault of that file. */
final class DesignFault {

  private DesignFault() {
  }

  static RefusedFileException of(BirtException failure, String file) {
    if (failure.getCause() instanceof DesignFileException invalid && !invalid.getErrorList().isEmpty()) {
      ErrorDetail first = invalid.getErrorList().get(0);
      return new RefusedFileException(file, Math.max(0, first.getLineNo()), oneLine(first.getMessage()));
    }
    return new RefusedFileException(file, 0, oneLine(failure.getMessage()));
  }

  private static String oneLine(@Nullable String message) {
    return "BIRT cannot run the design: " + String.valueOf(message).strip().replaceAll("\\s+", " ");
  }
}
