# A thin layer over Maven and the C compiler. `make help` lists the targets.

JAVA_HOME := $(shell galahad-ffi/src/build/find-jdk.sh)
export JAVA_HOME

MVN ?= mvn -B -q
CFLAGS ?= -O2
WARNINGS := -Wall -Wextra -Werror

BUILD := target/native
DIST := target/dist
PRIVATE := $(DIST)/lib/galahad4j
LIBRARY := $(DIST)/lib/libgalahad_double.so
RUNTIME := $(PRIVATE)/runtime/release
JARS := $(PRIVATE)/galahad-ffi.jar

HEADERS := $(wildcard include/*.h)
LAUNCHER := $(wildcard galahad-ffi/src/main/c/*.c)
JAVA_SOURCES := pom.xml $(wildcard galahad-*/pom.xml) \
    $(shell find galahad-*/src -name '*.java' ! -path '*/test/*' ! -name '*$$*')
C_TESTS := $(patsubst native-tests/%.c,$(BUILD)/tests/%,$(wildcard native-tests/*.c))
C_EXAMPLES := $(patsubst examples/c/%.c,$(BUILD)/examples/%,$(wildcard examples/c/*.c))
LINK_PROGRAM = $(CC) -std=gnu99 $(CFLAGS) $(WARNINGS) -I$(DIST)/include $< -o $@ \
    -L$(DIST)/lib -Wl,-rpath,'$$ORIGIN/../../dist/lib' -lgalahad_double -lm -pthread

.PHONY: all demo test test-java test-native lint format bindings clean help jdk
.DELETE_ON_ERROR:

all: $(LIBRARY) $(JARS) $(RUNTIME) $(HEADERS:%=$(DIST)/%) ## build the install tree in target/dist

demo: all $(BUILD)/examples/demo ## solve a trust-region problem from C; MATRIX=file.mtx gives its Hessian
	@$(BUILD)/examples/demo $(if $(MATRIX),"$(MATRIX)")

test: test-java test-native ## run every test

test-java: | jdk
	$(filter-out -q,$(MVN)) --no-transfer-progress package

test-native: all $(C_TESTS) $(C_EXAMPLES)
	@native-tests/run.sh $(C_TESTS) $(C_EXAMPLES) $(wildcard examples/java/*.java)

lint: | jdk ## check the format, and compile afresh with Error Prone and NullAway
	$(MVN) -N spotless:check
	rm -rf */target/classes */target/test-classes
	$(MVN) -Plint -DskipTests package

format: | jdk ## format the Java sources
	$(MVN) -N spotless:apply

bindings: ## regenerate the jextract bindings from include/
	galahad-ffi/src/build/bindings.sh

clean: ## remove everything that was built
	rm -rf target */target

help:
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-10s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

jdk:
	@test -n "$(JAVA_HOME)" || { echo "No JDK 25 was found. Install one, or set JAVA_HOME to it." >&2; exit 1; }

$(JARS): $(JAVA_SOURCES) | jdk
	$(MVN) -Dmaven.test.skip=true -pl galahad-ffi -am package
	mkdir -p $(PRIVATE)
	cp galahad-ffi/target/dependency/*.jar galahad-ffi/target/galahad-ffi.jar $(PRIVATE)

$(RUNTIME): | jdk
	rm -rf $(@D)
	"$(JAVA_HOME)/bin/jlink" --add-modules java.base,jdk.incubator.vector --strip-java-debug-attributes \
	    --no-header-files --no-man-pages --generate-cds-archive --output $(@D) >/dev/null

$(BUILD)/entry-points.c: galahad-ffi/src/build/entry-points.awk $(HEADERS)
	@mkdir -p $(@D)
	awk -f $< $(HEADERS) >$@

$(LIBRARY): $(LAUNCHER) $(BUILD)/entry-points.c $(wildcard galahad-ffi/src/main/c/*.h) | jdk
	@mkdir -p $(@D)
	$(CC) -std=gnu11 $(CFLAGS) $(WARNINGS) -shared -fPIC -fvisibility=hidden -Wl,-soname,$(@F) -Wl,-z,nodelete \
	    -Iinclude -Igalahad-ffi/src/main/c -I"$(JAVA_HOME)/include" -I"$(JAVA_HOME)/include/linux" \
	    $(filter %.c,$^) -o $@ -ldl -lm -pthread

$(DIST)/include/%.h: include/%.h
	@mkdir -p $(@D)
	@cp $< $@

$(BUILD)/tests/%: native-tests/%.c $(wildcard native-tests/*.h) $(HEADERS) | all
	@mkdir -p $(@D)
	@$(LINK_PROGRAM)

$(BUILD)/examples/%: examples/c/%.c $(wildcard examples/c/*.h) $(HEADERS) | all
	@mkdir -p $(@D)
	@$(LINK_PROGRAM)

# Each module adds its own targets.
-include $(wildcard */rules.mk)
