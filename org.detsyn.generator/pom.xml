<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.detsyn</groupId>
    <artifactId>org.detsyn.parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org.detsyn.generator</artifactId>
  <description>Adapters, report and exports from a contract.</description>

  <dependencies>
    <dependency>
      <groupId>org.detsyn</groupId>
      <artifactId>org.detsyn.synthesis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.xbase.lib</artifactId>
      <version>${xtext.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The generator copies these sources into every project that it writes. -->
      <resource>
        <directory>src/main/java</directory>
        <includes><include>org/detsyn/generator/internal/runtime/**/*.java</include></includes>
        <targetPath>sources</targetPath>
      </resource>
      <resource>
        <directory>${project.build.directory}/echarts</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.eclipse.xtext</groupId>
        <artifactId>xtend-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>compile</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/xtend-gen</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <!-- Every report holds ECharts. This is its smallest build that draws SVG, tooltips and guide lines. -->
          <execution>
            <id>echarts</id>
            <phase>generate-resources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>echarts</artifactId>
                  <version>5.3.1</version>
                  <includes>**/dist/echarts.common.min.js,**/LICENSE,**/LICENSE-d3,**/NOTICE</includes>
                  <outputDirectory>${project.build.directory}/echarts/org/detsyn/generator/internal/report/echarts</outputDirectory>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
