<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>app</groupId>
  <artifactId>app</artifactId>
  <version>1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>Shared components, rendered by a Javalin backend and hydrated in the browser.</description>

  <modules>
    <module>shared</module>
    <module>frontend</module>
    <module>backend</module>
  </modules>

  <properties>
    <jyew.version>0.2.0</jyew.version>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- A remote call names its arguments as the interface does. -->
    <maven.compiler.parameters>true</maven.compiler.parameters>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.jyew</groupId>
      <artifactId>jyew-framework</artifactId>
      <version>${jyew.version}</version>
    </dependency>
    <!-- Lets an IDE's run button expand the templates. -->
    <dependency>
      <groupId>dev.jyew</groupId>
      <artifactId>jyew-junit</artifactId>
      <version>${jyew.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.jyew</groupId>
        <artifactId>jyew-maven-plugin</artifactId>
        <version>${jyew.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>expand</goal>
              <goal>expand-tests</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
    </plugins>
  </build>
</project>
