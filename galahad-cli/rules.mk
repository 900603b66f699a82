# The galahad command, and the files that it generates.

COMMAND := $(DIST)/bin/galahad
COMMAND_JAR := $(PRIVATE)/galahad-cli.jar
REFERENCE_ANSWERS := galahad-cli/src/test/resources/galahad-5.5.1.txt

.PHONY: command docs references
all: command
command: library $(COMMAND) $(COMMAND_JAR)

docs: command ## rewrite docs/controls.md from the @Setting annotations
	$(PRIVATE)/runtime/bin/java @$(JVM_OPTIONS) -cp $(COMMAND_JAR) org.galahad4j.cli.controls.ControlsPage docs/controls.md

references: command ## record the tests' reference answers from AGAINST=/path/to/libgalahad_double.so
	@test -n "$(AGAINST)" || { echo "Name the library: make references AGAINST=/path/to/libgalahad_double.so" >&2; exit 1; }
	$(COMMAND) compare --against "$(AGAINST)" --timeout 300 --record $(REFERENCE_ANSWERS)

$(COMMAND): galahad-cli/src/main/sh/galahad
	@mkdir -p $(@D)
	@cp $< $@

$(COMMAND_JAR): $(JARS) $(shell find galahad-cli/src/main -name '*.java') | jdk
	$(MVN) -Dmaven.test.skip=true -pl galahad-cli -am package
	cp galahad-cli/target/dependency/picocli.jar galahad-cli/target/galahad-cli.jar $(@D)
