# Short ways to call CMake, which holds the build.
#
# make                       the command, the libraries and the drop-in programs, in $(BUILD)
# make install               under $(DESTDIR)$(PREFIX); uninstall undoes it
# make lib TARGET=<triple>   the static library alone, for a Rust target; install-lib installs it
# make dist                  what a release attaches, in $(DIST)
# make check-firmware        runs firmware on emulated boards, and prints the footprints
# make header                rewrites include/necklace.h

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
CARGO ?= cargo
CMAKE ?= cmake
CFLAGS ?= -O2
TARGET ?=
BUILD ?= target/make$(if $(TARGET),/$(TARGET))
DIST ?= target/dist
CARGO_TARGET_DIR ?= $(CURDIR)/target
export CARGO_TARGET_DIR CC
MAKEFLAGS += --no-print-directory

# sh leaves the ~ in `make PREFIX=~/.local` as it is.
home = $(subst <start>,,$(subst <start>~/,$(HOME)/,<start>$(if $(subst ~,,$(1)),$(1),$(subst ~,$(HOME),$(1)))))
# A path as one word for the shell, from the root.
path = '$(subst ','\'',$(if $(filter /%,$(firstword $(call home,$(1)))),,$(CURDIR)/)$(call home,$(1)))'
STAGE = DESTDIR=$(if $(DESTDIR),$(call path,$(DESTDIR)))
CONFIGURE = $(CMAKE) -S . -B "$(BUILD)" --log-level=WARNING >/dev/null
# Root may have no Rust, so `sudo make install` installs what its user has built.
IS_ANOTHERS := $(shell [ -f "$(BUILD)/Makefile" -o -f "$(BUILD)/build.ninja" ] && [ ! -O "$(BUILD)" ] && echo yes)

.PHONY: all lib configure install install-lib uninstall dist check-firmware header clean
all: configure
	+@$(CMAKE) --build "$(BUILD)"

lib: configure
	+@$(CMAKE) --build "$(BUILD)" --target necklace_build

# CMake keeps to its first compiler, unless it starts afresh.
configure:
	@command -v $(CMAKE) >/dev/null || { echo "The build needs CMake 3.16 or later." >&2; exit 1; }
	@[ "$$(cat "$(BUILD)/settings" 2>/dev/null)" = "$(CC) $(TARGET)" ] || rm -rf "$(BUILD)/CMakeCache.txt" "$(BUILD)/CMakeFiles"
	@$(CONFIGURE) -DNECKLACE_RUST_TARGET=$(TARGET) -DNECKLACE_TESTS=OFF -DCMAKE_BUILD_TYPE=None -DCMAKE_C_FLAGS="$(CPPFLAGS) $(CFLAGS)" \
		-DCMAKE_EXE_LINKER_FLAGS="$(LDFLAGS)" -DCMAKE_SHARED_LINKER_FLAGS="$(LDFLAGS)" --no-warn-unused-cli
	@echo "$(CC) $(TARGET)" >"$(BUILD)/settings"

install: $(if $(IS_ANOTHERS),,all)
install-lib: $(if $(IS_ANOTHERS),,lib)
install install-lib:
	@$(CONFIGURE) -DCMAKE_INSTALL_PREFIX=$(call path,$(PREFIX)) -DCMAKE_INSTALL_LIBDIR=$(call path,$(LIBDIR))
	@$(STAGE) $(CMAKE) --install "$(BUILD)" $(if $(filter install-lib,$@),--component static)
	@rm -f "$(BUILD)"/install_manifest*.txt

uninstall:
	@$(STAGE) $(CMAKE) -DLIBDIR=$(call path,$(LIBDIR)) -P cmake/uninstall.cmake

dist:
	@$(CMAKE) -DDIST=$(call path,$(DIST)) -P cmake/dist.cmake

check-firmware:
	scripts/install-tools.sh firmware
	scripts/check-firmware.sh

header:
	NECKLACE_WRITE_HEADER=1 $(CARGO) test --locked --test c_api the_header

clean:
	rm -rf "$(BUILD)"
