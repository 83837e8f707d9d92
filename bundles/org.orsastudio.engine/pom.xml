<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.orsastudio</groupId>
    <artifactId>bundles</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.orsastudio.engine</artifactId>
  <name>ORSA Studio projection engine</name>

  <dependencies>
    <dependency>
      <groupId>org.orsastudio</groupId>
      <artifactId>org.orsastudio.dsl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orsastudio</groupId>
      <artifactId>org.orsastudio.market</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
  </dependencies>
</project>
