# The tests and the examples. Every program and script in native-tests/ and examples/ is found by its name.

C_TESTS := $(patsubst native-tests/%.c,$(BUILD)/tests/%,$(wildcard native-tests/*.c native-tests/guest/*.c))
C_EXAMPLES := $(patsubst examples/c/%.c,$(BUILD)/examples/%,$(wildcard examples/c/*.c))
SCRIPT_TESTS := $(filter-out native-tests/run.sh,$(wildcard native-tests/*.sh native-tests/*/*.sh))

LINK_FLAGS = -L$(DIST)/lib -Wl,-rpath,"$(CURDIR)/$(DIST)/lib" -Wl,--as-needed
LINK_PROGRAM = $(CC) -std=gnu99 $(CFLAGS) $(WARNINGS) -I$(DIST)/include $< -o $@ \
    $(LINK_FLAGS) -lgalahad_double -ldl -lm -pthread

.PHONY: test test-java test-native
test: test-java test-native ## run every test

test-java: | jdk ## run the JUnit and jqwik tests
	$(filter-out -q,$(MVN)) --no-transfer-progress package

test-native: all $(C_TESTS) $(C_EXAMPLES) ## run the C, Fortran and install tests, and the examples
	@native-tests/run.sh $(SCRIPT_TESTS) $(C_TESTS) $(C_EXAMPLES) $(wildcard examples/java/*.java)

$(BUILD)/tests/%: native-tests/%.c $(wildcard native-tests/*.h native-tests/guest/*.h) $(HEADERS) | library
	@mkdir -p $(@D)
	@$(LINK_PROGRAM)

$(BUILD)/examples/%: examples/c/%.c $(wildcard examples/c/*.h) $(HEADERS) | library
	@mkdir -p $(@D)
	@$(LINK_PROGRAM)
