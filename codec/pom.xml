<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.eliaspostings</groupId>
    <artifactId>elias-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>elias-codec</artifactId>
  <name>Elias Postings codec</name>
  <description>Compressed lists of sorted IDs, and a family of integer codes.</description>

  <properties>
    <!-- Each compiler execution below names its own. -->
    <maven.compiler.release/>
    <maven.compiler.testRelease>21</maven.compiler.testRelease>
  </properties>

  <dependencies>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
    </dependency>
    <!-- A second opinion on gamma and delta. Its bit streams need only fastutil. -->
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>dsiutils</artifactId>
      <version>2.7.4</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <release>17</release>
              <excludes>
                <exclude>**/kernel/Vector*.java</exclude>
              </excludes>
            </configuration>
          </execution>
          <!-- These call Java 21, and are loaded only there. Tools on 17 can still read their class files. -->
          <execution>
            <id>later-jdk</id>
            <phase>compile</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <source>17</source>
              <target>17</target>
              <implicit>none</implicit>
              <compilerArgs>
                <arg>-Xlint:-options</arg>
              </compilerArgs>
              <includes>
                <include>module-info.java</include>
                <include>**/kernel/Vector*.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <release>21</release>
          <excludePackageNames>org.eliaspostings.page:org.eliaspostings.page.*:org.eliaspostings.list.format:org.eliaspostings.list.array</excludePackageNames>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <!-- A JVM has one decoder, so the tests that decode run once for each. -->
        <configuration>
          <argLine>${test.jvm} --add-modules jdk.incubator.vector -Dorg.eliaspostings.decoder=vector-512</argLine>
        </configuration>
        <executions>
          <execution>
            <id>vector-256</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>vector-256</reportNameSuffix>
              <argLine>${test.jvm} --add-modules jdk.incubator.vector -Dorg.eliaspostings.decoder=vector-256</argLine>
              <includes>
                <include>**/page/**/*Test.java</include>
                <include>**/list/*Test.java</include>
              </includes>
            </configuration>
          </execution>
          <execution>
            <id>scalar</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>scalar</reportNameSuffix>
              <argLine>${test.jvm}</argLine>
              <includes>
                <include>**/page/**/*Test.java</include>
                <include>**/list/*Test.java</include>
              </includes>
              <excludes>
                <exclude>**/KernelTest.java</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
