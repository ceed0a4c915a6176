<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.detsyn</groupId>
    <artifactId>org.detsyn.eclipse</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org.detsyn.site</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>The update site, with every bundle that the feature needs.</description>

  <dependencies>
    <dependency>
      <groupId>org.detsyn</groupId>
      <artifactId>org.detsyn.feature</artifactId>
      <version>${project.version}</version>
      <type>eclipse-feature</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <repositoryName>Detsyn</repositoryName>
          <includeAllDependencies>true</includeAllDependencies>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>install-feature</id>
            <phase>integration-test</phase>
            <goals><goal>director</goal></goals>
            <configuration>
              <repositories>${project.baseUri}target/repository</repositories>
              <installIUs>org.detsyn.feature.feature.group</installIUs>
              <destination>${project.build.directory}/install</destination>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
