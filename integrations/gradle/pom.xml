<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.jyew</groupId>
    <artifactId>jyew-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>jyew-gradle</artifactId>
  <name>jyew Gradle tasks</name>
  <description>What a project's Gradle tasks run.</description>

  <dependencies>
    <dependency>
      <groupId>dev.jyew</groupId>
      <artifactId>jyew-bundler</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.jyew</groupId>
      <artifactId>jyew-project</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
