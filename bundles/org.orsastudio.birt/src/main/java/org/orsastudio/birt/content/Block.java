package org.orsastudio.birt.content;

/** A piece of a report that takes the width of the page. */
public sealed interface Block permits Heading, Paragraph, KeyFigures, Table, Chart, PlotRow, HeatMap, Listing {
}
