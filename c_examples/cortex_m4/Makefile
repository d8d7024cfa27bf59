# After `make build embedded` at the project's root, `make run` here runs the firmware in QEMU, and
# `make run-host` runs the same source on this computer. `make compass MODEL=WMM_2025.COF` runs the
# compass.
ROOT := ../..
HOSTED ?= $(ROOT)/target/release
EMBEDDED ?= $(ROOT)/target/thumbv7em-none-eabihf/embedded/lib
OUT ?= $(ROOT)/target/cortex_m4
READINGS ?= readings.inc

FLAGS := -std=c99 -Os -Wall -Wextra -pedantic -Werror -I$(ROOT)/include -I$(OUT)
CORTEX_M4 := -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16
BOARD := report.c mps2_an386.c mps2_an386.ld $(EMBEDDED)/libswallowtail.a
# --gc-sections drops every transform that is not called.
LINK := arm-none-eabi-gcc $(FLAGS) $(CORTEX_M4) --specs=nano.specs -nostartfiles -T mps2_an386.ld \
	-Wl,--gc-sections
QEMU := qemu-system-arm -M mps2-an386 -nographic -nic none -semihosting -kernel

.PHONY: run run-host compass
.DELETE_ON_ERROR:

run: $(OUT)/firmware.elf
	$(QEMU) $<

run-host: $(OUT)/host
	$<

compass: compass.c $(BOARD)
	$(if $(MODEL),,$(error Name a magnetic model's file, as in MODEL=WMM_2025.COF))
	mkdir -p $(OUT)
	$(HOSTED)/swallowtail plan emit "$(MODEL)" -o $(OUT)/model.h
	$(LINK) -DREADINGS='"$(READINGS)"' $(filter %.c %.a,$^) -lm -o $(OUT)/compass.elf
	$(QEMU) $(OUT)/compass.elf

$(OUT)/firmware.elf: main.c $(BOARD) $(OUT)/dct.h
	$(LINK) $(filter %.c %.a,$^) -lm -o $@

$(OUT)/host: main.c report.c host.c $(HOSTED)/libswallowtail.a $(OUT)/dct.h
	$(CC) $(FLAGS) $(filter %.c %.a,$^) -lpthread -ldl -lm -o $@

$(OUT)/dct.h: $(OUT)/dct.csv $(HOSTED)/swallowtail
	$(HOSTED)/swallowtail plan build $< --precision single --tol 1e-4 -o $(OUT)/dct.plan
	$(HOSTED)/swallowtail plan emit $(OUT)/dct.plan -o $@

# The matrix cos(pi k (j + 1/2) / n).
$(OUT)/dct.csv:
	mkdir -p $(OUT)
	LC_ALL=C awk -v n=512 'BEGIN { for (k = 0; k < n; k++) for (j = 0; j < n; j++) \
		printf "%.9f%s", cos(atan2(0, -1) * k * (j + 0.5) / n), j < n - 1 ? "," : "\n" }' > $@
