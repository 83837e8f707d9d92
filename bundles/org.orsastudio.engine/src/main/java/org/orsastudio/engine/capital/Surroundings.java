package org.orsastudio.engine.capital;

import java.util.List;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.engine.state.FigureTable;

/** What risk modules are compiled against, in every year. */
record Surroundings(
    CheckedStudy study, FigureTable figures, List<AssetLine> assets, List<Exposure> exposures,
    Diagnostics diagnostics) {
}
