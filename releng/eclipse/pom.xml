<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.detsyn</groupId>
    <artifactId>org.detsyn.parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.detsyn.eclipse</artifactId>
  <packaging>pom</packaging>
  <description>Packs the bundles for Eclipse-based tools. It needs Maven 3.9, which releng/build supplies.</description>

  <modules>
    <module>feature</module>
    <module>site</module>
  </modules>

  <properties>
    <tycho.version>4.0.13</tycho.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.detsyn</groupId>
      <artifactId>org.detsyn.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.detsyn</groupId>
      <artifactId>org.detsyn.card.dsl.ide</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${project.basedir}/../detsyn.target</file>
          </target>
          <pomDependencies>consider</pomDependencies>
          <executionEnvironment>JavaSE-17</executionEnvironment>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
