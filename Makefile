# A thin layer over Maven and the compilers; the rules are in make/. `make help` lists the targets.

JAVA_HOME := $(shell galahad-ffi/src/build/find-jdk.sh)
export JAVA_HOME

MVN ?= mvn -B -q
CFLAGS ?= -O2
WARNINGS := -Wall -Wextra -Werror

BUILD := target/native
DIST := target/dist
PRIVATE := $(DIST)/lib/galahad4j
TOOLS := galahad-ffi/src/build
HEADERS := $(wildcard include/*.h)

.PHONY: all demo lint format bindings clean help jdk
.DELETE_ON_ERROR:
# Two runs of Maven at once would write the same files.
.NOTPARALLEL:

all: library ## build the install tree in target/dist

demo: all $(BUILD)/examples/demo ## solve a trust-region problem from C; MATRIX=file.mtx gives its Hessian
	@$(BUILD)/examples/demo $(if $(MATRIX),"$(MATRIX)")

lint: | jdk ## check the format, and compile afresh with Error Prone and NullAway
	$(MVN) -N spotless:check
	rm -rf */target/classes */target/test-classes
	$(filter-out -q,$(MVN)) --no-transfer-progress -Plint -DskipTests package

format: | jdk ## format the Java sources
	$(MVN) -N spotless:apply

bindings: ## regenerate the jextract bindings from include/
	$(TOOLS)/bindings.sh

clean: ## remove everything that was built
	rm -rf target */target

help:
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-18s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

jdk:
	@test -n "$(JAVA_HOME)" || { echo "No JDK 25 was found. Install one, or set JAVA_HOME to it." >&2; exit 1; }

include make/library.mk make/tests.mk make/cache.mk make/fortran.mk make/install.mk benchmarks/startup/rules.mk

# Each module adds its own targets.
-include $(wildcard */rules.mk)
