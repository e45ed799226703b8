<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>hoare</groupId>
    <artifactId>hoare</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>hoare-tests</artifactId>
  <description>End-to-end tests, properties and the architecture test.</description>

  <properties>
    <left.out>slow</left.out>
    <selenium.version>4.53.0</selenium.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>hoare</groupId>
      <artifactId>hoare-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>1.5.9</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-support</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- For its copy of SARIF's schema. -->
    <dependency>
      <groupId>com.contrastsecurity</groupId>
      <artifactId>java-sarif</artifactId>
      <version>2.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
          <excludedGroups>${left.out}</excludedGroups>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- .ci/run adds the tests that are tagged as slow. -->
    <profile>
      <id>slow</id>
      <properties>
        <left.out />
      </properties>
    </profile>
    <!-- tests/benchmarks/mutants runs this. -->
    <profile>
      <id>mutants</id>
      <properties>
        <mutated>hoare.vcgen.*,hoare.verifier.kernel.*</mutated>
      </properties>
      <!-- PIT mutates only the modules that are named here. -->
      <dependencies>
        <dependency>
          <groupId>hoare</groupId>
          <artifactId>hoare-vcgen</artifactId>
          <version>${project.version}</version>
        </dependency>
        <dependency>
          <groupId>hoare</groupId>
          <artifactId>hoare-verifier</artifactId>
          <version>${project.version}</version>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <crossModule>true</crossModule>
              <targetClasses>${mutated}</targetClasses>
              <!-- These only propose, print, read models, count work or bind the solver. -->
              <excludedClasses>hoare.vcgen.suggest.*,*Printer*,*.Abbreviations*,*.SmtLib*,*.ModelReader*,*.Implicant*,*.Walk*,*.kernel.budget.*,*.kernel.smt.*</excludedClasses>
              <!-- A mutant that survives waits for every test, so only the quick ones take part. -->
              <targetTests>*.TranscriptsTest,*.SamenessTest,*.FalseClaimsTest,*.LyingProposerTest,*.LinearisationTest,*.BindersTest</targetTests>
              <additionalClasspathElements>${project.basedir}/../verifier/${build.folder}/test-classes</additionalClasspathElements>
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <jvmArgs>-Xss64m,-Xmx1g,-XX:TieredStopAtLevel=1,-XX:+UseSerialGC</jvmArgs>
              <timeoutConstant>3000</timeoutConstant>
              <outputFormats>CSV,HTML</outputFormats>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
