<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.orsastudio</groupId>
    <artifactId>bundles</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.orsastudio.tables</artifactId>
  <name>ORSA Studio table reader</name>

  <dependencies>
    <dependency>
      <groupId>org.orsastudio</groupId>
      <artifactId>org.orsastudio.diagnostics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- bnd copies its classes into this bundle, so nothing that depends on the bundle needs it. -->
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
