# The benchmarks. Run them on an idle machine.

RACE := $(BUILD)/race
RACE_SHARED := benchmarks/race/problems.c benchmarks/race/timing.c
BENCH_JAR := benchmarks/target/galahad-benchmarks.jar
BENCH_JAVA = "$(JAVA_HOME)/bin/java" -cp '$(BENCH_JAR):benchmarks/target/dependency/*'
CHOLMOD_PROGRAM := $(if $(wildcard /usr/include/suitesparse/cholmod.h),$(RACE)/cholmod)

.PHONY: bench bench-kernels bench-solves tables profiles
bench: bench-kernels bench-solves benchmark-startup ## run every benchmark; PEER=other.so races another GALAHAD

bench-kernels: $(BENCH_JAR) ## time the dense kernel with JMH; JVM_FLAGS=-XX:UseAVX=2 tries 256-bit vectors
	$(BENCH_JAVA) $(JVM_FLAGS) org.openjdk.jmh.Main

bench-solves: all $(BENCH_JAR) $(RACE)/race $(CHOLMOD_PROGRAM) ## time whole solves; ONLY='sls.*|trs' selects cases
	@$(BENCH_JAVA) org.galahad4j.benchmarks.race.Race $(RACE) "$(CURDIR)/$(LIBRARY)" "$(PEER)" '$(or $(ONLY),.*)'

tables: $(BENCH_JAR) ## compute the papers' tables beside the published figures; SECTIONS='cat ...' selects some
	@$(BENCH_JAVA) org.galahad4j.benchmarks.tables.Tables $(SECTIONS)

profiles: $(BENCH_JAR) ## race ARC, TRU and CAT, and rewrite the table and plot of docs/minimizers.md
	$(BENCH_JAVA) org.galahad4j.benchmarks.minimizers.Profiles docs

# The tests build the racing programs, so that they keep compiling.
test-native: $(RACE)/race $(CHOLMOD_PROGRAM)

$(BENCH_JAR): $(JAVA_SOURCES) benchmarks/pom.xml $(shell find benchmarks/src galahad-methods/src/main -name '*.java') | jdk
	@$(MVN) -Dmaven.test.skip=true -pl benchmarks -am package >&2
	@touch $@

$(RACE)/race: $(filter-out %/cholmod.c,$(wildcard benchmarks/race/*.[ch])) $(HEADERS)
	@mkdir -p $(@D)
	@$(CC) -std=gnu99 $(CFLAGS) $(WARNINGS) -Iinclude $(filter %.c,$^) -o $@ -ldl -lm

$(RACE)/cholmod: benchmarks/race/cholmod.c $(RACE_SHARED) benchmarks/race/race.h
	@mkdir -p $(@D)
	@$(CC) -std=gnu99 $(CFLAGS) $(WARNINGS) $(filter %.c,$^) -o $@ -lcholmod -lm
