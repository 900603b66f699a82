# The C library: its launcher, its headers, the jars and the private Java runtime.

LIBRARY := $(DIST)/lib/libgalahad_double.so
RUNTIME := $(PRIVATE)/runtime/release
JARS := $(PRIVATE)/galahad-ffi.jar
JVM_OPTIONS := $(PRIVATE)/jvm.options

LAUNCHER := galahad-ffi/src/main/c
JNI_FLAGS = -I"$(JAVA_HOME)/include" -I"$(JAVA_HOME)/include/linux"
JAVA_SOURCES := pom.xml $(wildcard galahad-*/pom.xml) \
    $(shell find galahad-core/src galahad-ffi/src -name '*.java' ! -path '*/test/*' ! -path '*/build/*' ! -name '*$$*')

.PHONY: library
library: $(LIBRARY) $(JARS) $(RUNTIME) $(JVM_OPTIONS) $(HEADERS:%=$(DIST)/%) ## build only the C library and its headers

$(JARS): $(JAVA_SOURCES) | jdk
	$(MVN) -Dmaven.test.skip=true -pl galahad-ffi -am package
	@mkdir -p $(@D)
	cp galahad-ffi/target/dependency/*.jar galahad-ffi/target/galahad-ffi.jar $(@D)

$(RUNTIME): | jdk
	rm -rf $(@D)
	"$(JAVA_HOME)/bin/jlink" --add-modules java.base,jdk.incubator.vector --strip-java-debug-attributes \
	    --no-header-files --no-man-pages --generate-cds-archive --output $(@D) >/dev/null

$(JVM_OPTIONS): $(LAUNCHER)/jvm.options
	@mkdir -p $(@D)
	@cp $< $@

$(DIST)/include/%.h: include/%.h
	@mkdir -p $(@D)
	@cp $< $@

$(BUILD)/entry-points.c: $(TOOLS)/entry-points.awk $(HEADERS)
	@mkdir -p $(@D)
	awk -f $< $(HEADERS) >$@

# A Java runtime cannot be unloaded or started twice, so dlclose must leave the library in place: nodelete.
$(LIBRARY): $(wildcard $(LAUNCHER)/*.[ch]) $(BUILD)/entry-points.c | jdk
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -D_GNU_SOURCE $(CFLAGS) $(WARNINGS) -Iinclude -I$(LAUNCHER) $(JNI_FLAGS) $(filter %.c,$^) -o $@ \
	    -shared -fPIC -fvisibility=hidden -Wl,-soname,$(@F) -Wl,-z,nodelete $(LDFLAGS) -ldl -lm -pthread
