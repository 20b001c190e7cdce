aliases: [mvnw, mvnd]
params:
  define:
    aliases: [D]
    repeatable: true
    complete:
      values:
        &properties [
          skipTests,
          skipITs,
          maven.test.skip=true,
          maven.test.failure.ignore=true,
          maven.javadoc.skip=true,
          maven.surefire.debug,
        ]
      after:
        test=: {}
        it.test=: {}
        exec.mainClass=: {}
        newVersion=: {}
        maven.repo.local=: { source: directories }
  goals:
    type: list:str
    positional: true
    description: Phases of the life cycle, and PLUGIN:GOAL.
    complete:
      values:
        - { value: clean, description: Delete what was built }
        - { value: validate, description: Check the project }
        - { value: compile, description: Compile the source }
        - { value: test, description: Run the unit tests }
        - { value: package, description: Make the JAR or WAR }
        - { value: verify, description: Run the integration tests }
        - { value: install, description: Copy to the local repository }
        - { value: deploy, description: Copy to the remote repository }
        - { value: site, description: Write the project's site }
        - initialize
        - generate-sources
        - process-sources
        - generate-resources
        - process-resources
        - process-classes
        - test-compile
        - prepare-package
        - pre-integration-test
        - integration-test
        - post-integration-test
        - generate-test-sources
        - process-test-resources
        - site-deploy
      after:
        "-": {}
        -D: { values: *properties }
        "archetype:": { values: [generate, create-from-project] }
        "assembly:": { values: [single] }
        "checkstyle:": { values: [check, checkstyle] }
        "compiler:": { values: [compile, testCompile] }
        "dependency:":
          values:
            [
              tree,
              list,
              analyze,
              resolve,
              resolve-plugins,
              get,
              copy,
              copy-dependencies,
              build-classpath,
              go-offline,
              purge-local-repository,
              sources,
              unpack,
              unpack-dependencies,
              analyze-dep-mgt,
            ]
        "deploy:": { values: [deploy, deploy-file] }
        "enforcer:": { values: [enforce] }
        "exec:": { values: [java, exec] }
        "failsafe:": { values: [integration-test, verify] }
        "flyway:": { values: [migrate, info, validate, repair, baseline, clean] }
        "help:":
          values:
            [
              effective-pom,
              effective-settings,
              active-profiles,
              all-profiles,
              describe,
              evaluate,
              system,
            ]
        "install:": { values: [install, install-file] }
        "jacoco:": { values: [prepare-agent, report, check] }
        "javadoc:": { values: [javadoc, jar, aggregate] }
        "jetty:": { values: [run, start, stop] }
        "liquibase:": { values: [update, status, rollback, diff] }
        "quarkus:": { values: [dev, build, test] }
        "release:": { values: [prepare, perform, rollback, clean, branch, update-versions] }
        "sonar:": { values: [sonar] }
        "source:": { values: [jar] }
        "spotless:": { values: [apply, check] }
        "spring-boot:": { values: [run, build-image, repackage, start, stop] }
        "surefire:": { values: [test] }
        "versions:":
          values:
            [
              set,
              commit,
              revert,
              display-dependency-updates,
              display-plugin-updates,
              display-property-updates,
              use-latest-versions,
            ]
        "wrapper:": { values: [wrapper] }
  activate-profiles: { aliases: [P], repeatable: true, complete: { source: maven-profiles } }
  projects: { flags: [--projects, -pl], complete: &modules { source: maven-modules } }
  resume-from: { flags: [--resume-from, -rf], complete: *modules }
  file: { aliases: [f], complete: &xml { files: ["*.xml"] } }
  settings: { aliases: [s], complete: *xml }
