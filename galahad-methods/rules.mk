# The published methods are for Java callers only. Their jars lie beside the others.

METHODS_JAR := $(PRIVATE)/galahad-methods.jar

all: $(METHODS_JAR)

$(METHODS_JAR): $(JARS) $(shell find galahad-methods/src/main -name '*.java') | jdk
	$(MVN) -Dmaven.test.skip=true -pl galahad-methods -am package
	cp galahad-methods/target/dependency/ojalgo.jar galahad-methods/target/galahad-methods.jar $(@D)
