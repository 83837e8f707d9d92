<?xml version="1.0" encoding="UTF-8"?>
<!-- BIRT's font settings for PDF: every name leads to the shipped typeface. -->
<font>
  <font-aliases>
    <mapping name="Arial" font-family="DejaVu Sans Condensed"/>
    <mapping name="sans-serif" font-family="DejaVu Sans Condensed"/>
    <mapping name="serif" font-family="DejaVu Sans Condensed"/>
  </font-aliases>
  <font-encodings>
    <encoding font-family="Times-Roman" encoding="Cp1252"/>
  </font-encodings>
</font>
