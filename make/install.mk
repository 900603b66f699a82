# The files for pkg-config and CMake, the install and the tarball. Nothing in the tree depends on where it lies.

PREFIX ?= /usr/local
VERSION := $(shell sed -n '0,/<version>/s/.*<version>\(.*\)<.*/\1/p' pom.xml)
INTERFACE_VERSION := 5.5.1
RELEASE := galahad4j-$(VERSION)-linux-$(shell uname -m)
TARBALL := target/$(RELEASE).tar.gz

PACKAGING := galahad-ffi/src/main/packaging
FILL_IN = mkdir -p $(@D) && sed 's/@VERSION@/$(VERSION)/; s/@INTERFACE@/$(INTERFACE_VERSION)/' $< >$@

all: $(addprefix $(DIST)/lib/pkgconfig/,galahad.pc galahad-fortran.pc) $(DIST)/share/galahad4j/LICENSE \
    $(addprefix $(DIST)/lib/cmake/galahad/,galahad-config.cmake galahad-config-version.cmake)

$(DIST)/lib/pkgconfig/%: $(PACKAGING)/%.in pom.xml
	@$(FILL_IN)

$(DIST)/lib/cmake/galahad/%: $(PACKAGING)/%.in pom.xml
	@$(FILL_IN)

$(DIST)/share/galahad4j/LICENSE: LICENSE
	@mkdir -p $(@D)
	@cp $< $@

.PHONY: install dist install-java
install: all ## copy the tree to PREFIX (default /usr/local), under DESTDIR if that is set
	@$(TOOLS)/install.sh $(DIST) "$(DESTDIR)$(PREFIX)"

dist: all ## pack the tree as a tarball in target/
	tar -C $(DIST) --transform 's|^\.|$(RELEASE)|S' --owner=0 --group=0 --mode=go=u-w -czf "$(TARBALL)" .

install-java: | jdk ## install galahad-core, with sources and Javadoc, in the local Maven repository
	$(MVN) -Dmaven.test.skip=true -pl galahad-core -am install
