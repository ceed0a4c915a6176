package org.detsyn.generator.internal.adapters

import java.util.List

package class PomTemplates {
    def static CharSequence parent(Project project) {
        pom('''
            «coordinates(project, "adapters")»
            <packaging>pom</packaging>
            <description>Adapters for «project.parties»«IF !project.boundary.verified», from an unverified contract«ENDIF».</description>

            <modules>
              «FOR part : Part.values»
                <module>«part.folder»</module>
              «ENDFOR»
            </modules>

            <properties>
              <maven.compiler.release>17</maven.compiler.release>
              <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
            </properties>

            <dependencies>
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
                  <artifactId>maven-compiler-plugin</artifactId>
                  <version>3.16.0</version>
                  <configuration>
                    <compilerArgs><arg>-Xlint:all</arg><arg>-Werror</arg></compilerArgs>
                  </configuration>
                </plugin>
                «FOR plugin : #["resources" -> "3.5.0", "surefire" -> "3.6.1", "jar" -> "3.5.1"]»
                  <plugin>
                    <artifactId>maven-«plugin.key»-plugin</artifactId>
                    <version>«plugin.value»</version>
                  </plugin>
                «ENDFOR»
              </plugins>
            </build>
        ''')
    }

    def static CharSequence module(Project project, Part part) {
        pom('''
            <parent>
              «coordinates(project, "adapters")»
            </parent>

            <artifactId>«project.artifact»-«part.folder»</artifactId>
            «IF !part.dependencies.empty»

                <dependencies>
                  «FOR needed : part.dependencies»
                    «dependency(project, needed)»
                  «ENDFOR»
                </dependencies>
            «ENDIF»
            «IF part == Part.DEMO»

                «runnable(project)»
            «ENDIF»
        ''')
    }

    def static CharSequence relay(Project previous, Project next) {
        pom('''
            <parent>
              «coordinates(next, "adapters")»
              <relativePath>../«next.folder»pom.xml</relativePath>
            </parent>

            <artifactId>«next.artifact»-relay</artifactId>

            <dependencies>
              «dependency(previous, Part.CARRIER)»
              «dependency(next, Part.CLIENT)»
            </dependencies>
        ''')
    }

    def static CharSequence chain(List<Project> projects, String group) {
        pom('''
            <groupId>«group»</groupId>
            <artifactId>«Names.packagePart(projects.head.contract.request)»-chain</artifactId>
            <version>1.0</version>
            <packaging>pom</packaging>

            <modules>
              «FOR project : projects»
                <module>«project.folder.replace("/", "")»</module>
                «IF project.relayed»
                    <module>«project.relayFolder»</module>
                «ENDIF»
              «ENDFOR»
            </modules>
        ''')
    }

    /** The folder of the relay that announces to this project's carrier. */
    def static String relayFolder(Project next) '''relay-«next.index»-to-«next.index + 1»'''

    def private static runnable(Project project) '''
        <build>
          <finalName>demo</finalName>
          <plugins>
            <plugin>
              <artifactId>maven-jar-plugin</artifactId>
              <configuration>
                <archive>
                  <manifestEntries>
                    <Main-Class>«project.packageName».demo.Demo</Main-Class>
                    <Class-Path>«Part.DEMO.dependencies.join(" ")['''../../«folder»/target/classes/''']»</Class-Path>
                  </manifestEntries>
                </archive>
              </configuration>
            </plugin>
          </plugins>
        </build>
    '''

    def private static dependency(Project project, Part part) '''
        <dependency>
          «coordinates(project, part.folder)»
        </dependency>
    '''

    def private static coordinates(Project project, String suffix) '''
        <groupId>«project.packageName»</groupId>
        <artifactId>«project.artifact»-«suffix»</artifactId>
        <version>1.0</version>
    '''

    def private static CharSequence pom(CharSequence content) '''
        <?xml version="1.0" encoding="UTF-8"?>
        <project xmlns="http://maven.apache.org/POM/4.0.0">
          <modelVersion>4.0.0</modelVersion>
          «content»
        </project>
    '''
}
