package org.orsastudio.runtime;

import java.nio.file.Path;
import java.util.List;
import org.orsastudio.api.report.ReportRenderer;
import org.orsastudio.engine.RunOptions;

/**
 * A run to be saved.
 *
 * @param study the entry file
 * @param settings overrides, each {@code path=value}
 * @param formats the report's, among {@link ReportRenderer#formats()}; empty for no report
 * @param options its progress may throw to stop the run, which then leaves the folder as it was
 */
public record RunRequest(Path study, List<String> settings, Path folder, List<String> formats, String language,
    boolean exportScenarios, RunOptions options) {
}
