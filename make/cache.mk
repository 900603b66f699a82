# The start-up cache. It is trained on each package's C example, or else its C test, and then on a larger workload.

PACKAGES := $(patsubst include/galahad_%.h,%,$(filter include/galahad_%.h,$(HEADERS)))
TRAINING_SOURCES := $(foreach name,$(PACKAGES),$(firstword $(wildcard examples/c/$(name).c native-tests/$(name).c)))
TRAINING := $(patsubst %.c,$(BUILD)/training/%.so,$(TRAINING_SOURCES) $(TOOLS)/workload.c)
CACHE := $(PRIVATE)/start.stamp

all: $(CACHE)

$(CACHE): $(TOOLS)/train.sh $(BUILD)/training/train $(TRAINING) $(JARS) $(RUNTIME) $(JVM_OPTIONS) | library
	@echo "Training the start-up cache"
	@$< "$(CURDIR)/$(PRIVATE)" $(foreach file,$(BUILD)/training/train $(TRAINING),"$(CURDIR)/$(file)")

$(BUILD)/training/train: $(TOOLS)/train.c | jdk
	@mkdir -p $(@D)
	@$(CC) -std=gnu11 -D_GNU_SOURCE $(WARNINGS) $(JNI_FLAGS) $< -o $@ -ldl

$(BUILD)/training/%.so: %.c $(HEADERS) | library
	@mkdir -p $(@D)
	@$(CC) -std=gnu99 -shared -fPIC -Wl,-Bsymbolic -I$(DIST)/include $< -o $@ $(LINK_FLAGS) -lgalahad_double -lm -pthread
