package org.orsastudio.birt.content;

import java.util.List;

/**
 * A grid of coloured cells.
 *
 * @param rows the label of each row, from the top
 * @param columns the label of each column, from the left
 * @param cells by row, then by column
 */
public record HeatMap(
    String rowAxis, List<String> rows, String columnAxis, List<String> columns, List<List<Table.Cell>> cells)
    implements Block {
}
