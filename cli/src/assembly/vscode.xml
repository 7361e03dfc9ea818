<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>vscode</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <!-- These name the version. -->
    <fileSet>
      <directory>../integrations/vscode</directory>
      <outputDirectory>.</outputDirectory>
      <filtered>true</filtered>
      <excludes>
        <exclude>**/*.js</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>../integrations/vscode</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>**/*.js</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
