package org.orsastudio.birt.content;

/** A piece of a report that takes the width of the page. */
public sealed interface Block permits Cover, Contents, PageBreak, Heading, Paragraph, RichText, KeyFigures, Table,
    Chart, XyChart, PlotRow, HeatMap, Listing {
}
