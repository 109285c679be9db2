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

  <artifactId>elias-lucene</artifactId>
  <name>Elias Postings for Lucene</name>
  <description>The Elias104 postings format.</description>

  <properties>
    <!-- For Lucene 9. Only a JDK 21 or later can compile against Lucene 10, or run these tests. -->
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.testRelease>21</maven.compiler.testRelease>
    <!-- What the vector runs repeat of the scalar one. EnvironmentTest checks each run's set-up. -->
    <vector.tests>EnvironmentTest,LayoutsTest,DifferentialTest,ExtremesTest,GoldenIndexTest,AdaptiveFormatTest,DamageTest</vector.tests>
    <!-- Without C2, which spends more time on Lucene's test code than it saves. -->
    <scalar.jvm>${test.jvm} -XX:TieredStopAtLevel=1</scalar.jvm>
    <lucene9.jar>${project.build.directory}/lucene9/lucene-core-${lucene9.version}.jar</lucene9.jar>
    <lucene9.classes>${project.build.directory}/lucene9/classes</lucene9.classes>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.eliaspostings</groupId>
      <artifactId>elias-codec</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-test-framework</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.vintage</groupId>
      <artifactId>junit-vintage-engine</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Three steps compile src/main/java-lucene9 against Lucene 9, and add it to the classes. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>lucene9</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.apache.lucene</groupId>
                  <artifactId>lucene-core</artifactId>
                  <version>${lucene9.version}</version>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}/lucene9</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>lucene9</id>
            <phase>compile</phase>
            <goals>
              <!-- The goal "compile" would make this output folder the module's artifact. -->
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <testRelease>${maven.compiler.release}</testRelease>
              <useModulePath>false</useModulePath>
              <useIncrementalCompilation>false</useIncrementalCompilation>
              <compileSourceRoots>${project.basedir}/src/main/java-lucene9</compileSourceRoots>
              <outputDirectory>${lucene9.classes}</outputDirectory>
              <compilerArgs combine.children="append">
                <arg>-classpath</arg>
                <arg>${lucene9.jar}${path.separator}${project.build.outputDirectory}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>lucene9</id>
            <phase>process-classes</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <resources>
                <resource>
                  <directory>${lucene9.classes}</directory>
                </resource>
              </resources>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- Each run names its decoder, since a JVM that is left to choose starts in scalar code. -->
          <execution>
            <id>default-test</id>
            <configuration>
              <includes>
                <include>${vector.tests}</include>
              </includes>
              <systemPropertyVariables>
                <org.eliaspostings.decoder>vector-256</org.eliaspostings.decoder>
                <expected.decoder>vector-256</expected.decoder>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>scalar</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>scalar</reportNameSuffix>
              <argLine>${scalar.jvm}</argLine>
              <systemPropertyVariables>
                <org.eliaspostings.decoder>scalar</org.eliaspostings.decoder>
                <expected.decoder>scalar</expected.decoder>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>integration</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <!-- Emulated, and slow, where the machine has no AVX-512; so scripts/matrix runs more. -->
              <execution>
                <id>vector-512</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <reportNameSuffix>vector-512</reportNameSuffix>
                  <includes>
                    <include>EnvironmentTest,LayoutsTest</include>
                  </includes>
                  <systemPropertyVariables>
                    <org.eliaspostings.decoder>vector-512</org.eliaspostings.decoder>
                    <expected.decoder>vector-512</expected.decoder>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- For scripts/matrix: surefire:test@other-lucene runs these classes with only Lucene swapped. -->
    <profile>
      <id>other-lucene</id>
      <activation>
        <property>
          <name>other.lucene</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>other-lucene</id>
                <configuration>
                  <reportNameSuffix>lucene-${other.lucene}</reportNameSuffix>
                  <argLine>${scalar.jvm}</argLine>
                  <classpathDependencyExcludes>org.apache.lucene:*</classpathDependencyExcludes>
                  <additionalClasspathDependencies>
                    <dependency>
                      <groupId>org.apache.lucene</groupId>
                      <artifactId>lucene-test-framework</artifactId>
                      <version>${other.lucene}</version>
                    </dependency>
                  </additionalClasspathDependencies>
                  <systemPropertyVariables>
                    <expected.lucene>${other.lucene}</expected.lucene>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
