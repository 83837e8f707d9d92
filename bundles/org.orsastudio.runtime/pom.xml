<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.orsastudio</groupId>
    <artifactId>bundles</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.orsastudio.runtime</artifactId>
  <name>ORSA Studio installation and runs</name>

  <dependencies>
    <dependency>
      <groupId>org.orsastudio</groupId>
      <artifactId>org.orsastudio.engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orsastudio</groupId>
      <artifactId>org.orsastudio.explain</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.osgi</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The examples are the templates of 'orsa new'. -->
      <resource>
        <directory>${root.directory}/examples</directory>
        <targetPath>templates</targetPath>
        <excludes>
          <exclude>*/out/**</exclude>
          <exclude>plugin/**</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
