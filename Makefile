# make                       the command, the libraries and the drop-in programs, in $(BUILD)
# make install               under $(DESTDIR)$(PREFIX)
# make lib TARGET=<triple>   the static library alone, for a Rust target; install-lib installs it
# make check-firmware        runs firmware on emulated boards, and prints the footprints
# make header                rewrites include/necklace.h

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
CARGO ?= cargo
CFLAGS ?= -O2
TARGET ?=
BUILD ?= target/make$(if $(TARGET),/$(TARGET))
CARGO_TARGET_DIR ?= $(CURDIR)/target
export CARGO_TARGET_DIR

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
SONAME := libnecklace.so.1
WARNINGS := -std=c99 -Wall -Wextra -pedantic -Werror
SOURCES := Cargo.toml Cargo.lock $(shell find src -name '*.rs')
DROP_IN := $(addprefix $(BUILD)/necklace-,cos menu ucycle)
SHARE := $(DESTDIR)$(PREFIX)/share

.PHONY: all lib install install-lib check-firmware header clean
all: lib $(if $(TARGET),,$(BUILD)/necklace $(BUILD)/libnecklace.so $(DROP_IN))
lib: $(BUILD)/libnecklace.a

$(BUILD)/necklace: $(SOURCES)
	$(CARGO) build --release --bin necklace
	install -D "$(CARGO_TARGET_DIR)/release/necklace" $@

$(BUILD)/libnecklace.a: $(SOURCES) scripts/build-library.sh
	scripts/build-library.sh $(BUILD) $(TARGET)
	touch $@

$(BUILD)/libnecklace.so: $(BUILD)/libnecklace.a packaging/exports.map
	$(CC) $(LDFLAGS) -shared -o $(BUILD)/$(SONAME) -Wl,-soname,$(SONAME) -Wl,--version-script=packaging/exports.map \
		-Wl,-z,defs -Wl,--whole-archive $< -Wl,--no-whole-archive
	ln -sf $(SONAME) $@

$(BUILD)/necklace-%: c-examples/drop-in/%.c c-examples/drop-in/objects.c c-examples/drop-in/objects.h $(BUILD)/libnecklace.a
	$(CC) $(WARNINGS) $(CFLAGS) $(LDFLAGS) -Iinclude $(filter-out %.h,$^) -Wl,--gc-sections -o $@

FILL := sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@LIBDIR@|$(LIBDIR)|' -e 's|@VERSION@|$(VERSION)|' \
	-e "s|@INCLUDE_FROM_LIB@|$$(realpath -ms --relative-to='$(LIBDIR)' '$(PREFIX)/include')|"

install-lib: lib
	install -d "$(DESTDIR)$(PREFIX)/include" "$(DESTDIR)$(LIBDIR)/pkgconfig" "$(DESTDIR)$(LIBDIR)/cmake/necklace"
	install -m 644 include/necklace.h include/necklace.hpp "$(DESTDIR)$(PREFIX)/include"
	install -m 644 $(BUILD)/libnecklace.a "$(DESTDIR)$(LIBDIR)"
	$(FILL) packaging/necklace.pc.in >"$(DESTDIR)$(LIBDIR)/pkgconfig/necklace.pc"
	$(FILL) packaging/necklaceConfig.cmake.in >"$(DESTDIR)$(LIBDIR)/cmake/necklace/necklaceConfig.cmake"
	$(FILL) packaging/necklaceConfigVersion.cmake.in >"$(DESTDIR)$(LIBDIR)/cmake/necklace/necklaceConfigVersion.cmake"

install: all install-lib
ifeq ($(TARGET),)
	install -d "$(DESTDIR)$(PREFIX)/bin" "$(SHARE)/bash-completion/completions" "$(SHARE)/zsh/site-functions" \
		"$(SHARE)/fish/vendor_completions.d"
	install $(BUILD)/necklace $(DROP_IN) "$(DESTDIR)$(PREFIX)/bin"
	install $(BUILD)/$(SONAME) "$(DESTDIR)$(LIBDIR)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/libnecklace.so"
	$(BUILD)/necklace man "$(SHARE)/man/man1"
	$(BUILD)/necklace completions bash >"$(SHARE)/bash-completion/completions/necklace"
	$(BUILD)/necklace completions zsh >"$(SHARE)/zsh/site-functions/_necklace"
	$(BUILD)/necklace completions fish >"$(SHARE)/fish/vendor_completions.d/necklace.fish"
endif

check-firmware:
	scripts/install-tools.sh firmware
	scripts/check-firmware.sh

header:
	NECKLACE_WRITE_HEADER=1 $(CARGO) test --test c_api the_header

clean:
	rm -rf $(BUILD)
