package org.orsastudio.report.section;

import java.util.List;
import org.orsastudio.birt.content.Block;

/** A part of the report. It chooses content and leaves the layout to others. */
interface Section {

  /** What follows its title and the user's commentary. If the study has nothing for it, a line says so. */
  List<Block> blocks(ReportContext report);
}
