<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.orsastudio</groupId>
    <artifactId>bundles</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.orsastudio.api</artifactId>
  <name>ORSA Studio plug-in API</name>

  <dependencies>
    <dependency>
      <groupId>org.orsastudio</groupId>
      <artifactId>org.orsastudio.diagnostics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orsastudio</groupId>
      <artifactId>org.orsastudio.math</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orsastudio</groupId>
      <artifactId>org.orsastudio.tables</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
