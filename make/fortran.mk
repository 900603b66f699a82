# The Fortran modules. Their sources are always installed, and they are compiled where there is a gfortran.

ifeq ($(origin FC),default)
FC := gfortran
endif
FFLAGS ?= -O2

FORTRAN := galahad-ffi/src/main/fortran
FORTRAN_DIST := $(DIST)/share/galahad4j/fortran
FORTRAN_LIBRARY := $(DIST)/lib/libgalahad_fortran.so
FORTRAN_PACKAGES := trs gltr trek eqp psls icfs miqr bsc ugo

# Each module comes after those that it uses.
FORTRAN_MODULES := $(addsuffix .f90,galahad_smt galahad_qpt galahad_userdata galahad_norms \
    $(addprefix galahad4j_,text units arguments convert c) $(addprefix galahad_,$(FORTRAN_PACKAGES)))
FORTRAN_SOURCES := $(addprefix $(FORTRAN_DIST)/,$(FORTRAN_MODULES) $(FORTRAN_PACKAGES:%=%_lifecycle.inc) order.txt)

all: $(FORTRAN_SOURCES) $(if $(shell command -v $(FC)),$(FORTRAN_LIBRARY))

$(FORTRAN_DIST)/%.f90: $(FORTRAN)/%.f90
	@mkdir -p $(@D)
	@cp $< $@

$(FORTRAN_DIST)/%_lifecycle.inc: $(FORTRAN)/lifecycle.inc.in
	@mkdir -p $(@D)
	@sed "s/@XYZ@/$$(echo $* | tr a-z A-Z)/g" $< >$@

$(FORTRAN_DIST)/order.txt: make/fortran.mk
	@mkdir -p $(@D)
	@printf '%s\n' $(FORTRAN_MODULES) >$@

$(FORTRAN_DIST)/galahad4j_c.f90: $(wildcard $(TOOLS)/fortran/*.java) $(HEADERS) $(JARS) | library
	@echo "Generating the Fortran types"
	@mkdir -p $(@D)
	@"$(JAVA_HOME)/bin/java" -XX:TieredStopAtLevel=1 --enable-native-access=ALL-UNNAMED \
	    $(TOOLS)/fortran/Generate.java $(DIST) $@ $(FORTRAN_PACKAGES)

# -frecursive keeps large local variables on the stack, and so lets threads call at once.
$(FORTRAN_LIBRARY): $(FORTRAN_SOURCES) | library
	$(FC) -std=f2018 -frecursive $(FFLAGS) -shared -fPIC -J$(DIST)/include $(filter %.f90,$^) -o $@ \
	    -Wl,-soname,$(@F) -Wl,-rpath,'$$ORIGIN' -L$(@D) $(LDFLAGS) -lgalahad_double
