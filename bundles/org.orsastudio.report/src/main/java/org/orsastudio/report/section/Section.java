package org.orsastudio.report.section;

import java.util.List;
import org.orsastudio.birt.content.Block;

/** A part of the report. It chooses content and leaves the layout to others. */
interface Section {

  /** Its blocks, starting with its heading; none if the study has nothing for it. */
  List<Block> blocks(ReportContext report);
}
