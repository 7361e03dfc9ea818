<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.jyew</groupId>
    <artifactId>jyew-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>jyew-test-support</artifactId>
  <description>What the tests of several modules share: projects in temporary directories, processes, and HTTP on loopback.</description>
  <dependencies>
    <dependency>
      <groupId>dev.jyew</groupId>
      <artifactId>jyew-expander</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.jyew</groupId>
      <artifactId>jyew-framework</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
