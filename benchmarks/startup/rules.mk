.PHONY: benchmark-startup
benchmark-startup: all $(BUILD)/startup/race $(BUILD)/startup/solve ## time a whole process that solves one small problem
	@$(BUILD)/startup/race $(BUILD)/startup/solve "$(JAVA_HOME)/bin/java"

$(BUILD)/startup/%: benchmarks/startup/%.c $(HEADERS) | library
	@mkdir -p $(@D)
	@$(LINK_PROGRAM)
