<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.orsastudio.feature.engines" label="ORSA Studio Engines" version="0.2.0.qualifier"
    provider-name="ORSA Studio">
  <description>Books of business, risk modules, regimes and estimators.</description>
  <plugin id="org.orsastudio.capital" version="0.0.0"/>
  <plugin id="org.orsastudio.book.nonlife" version="0.0.0"/>
  <plugin id="org.orsastudio.book.summary" version="0.0.0"/>
  <plugin id="org.orsastudio.book.savings" version="0.0.0"/>
  <plugin id="org.orsastudio.book.creditor" version="0.0.0"/>
  <plugin id="org.orsastudio.allocation" version="0.0.0"/>
  <plugin id="org.orsastudio.statistics" version="0.0.0"/>
  <plugin id="org.orsastudio.fitting" version="0.0.0"/>
</feature>
