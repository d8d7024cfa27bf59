"""The microcontrollers of docs/embedded.md beside the Cortex-M4F, and their emulated boards."""

import copy
from dataclasses import dataclass

from board import EXAMPLE, INCLUDES, SOURCES, STRICT
from conftest import require, run

from tools.checkout import RELEASE

SEMIHOSTED = [
    *["-display", "none", "-serial", "none", "-monitor", "none", "-nic", "none"],
    *["-chardev", "stdio,id=console", "-semihosting-config", "enable=on,chardev=console"],
]
# The size of the flash and of the RAM, as in the example's linker script.
MEMORY = 4 << 20


@dataclass
class Processor:
    target: str
    flags: str
    machine: str
    cpu: str = ""

    @property
    def products(self):
        return RELEASE.parent / self.cpu / self.target / "embedded"

    @property
    def archive(self):
        return self.products / "lib/libswallowtail.a"

    def build(self):
        require("make", f"{self.cross}gcc")
        run("make", "embedded", f"TARGET={self.target}", *[f"CPU={self.cpu}"] * bool(self.cpu))

    def bench(self, bench):
        """A copy of `bench` that builds for this processor, and runs on its board."""
        require(self.qemu)
        bench = copy.copy(bench)
        bench.compiler = [f"{self.cross}gcc", *self.flags.split(), *STRICT, *INCLUDES]
        bench.compiler += ["-Wl,--gc-sections,--fatal-warnings", *self.start_up(bench.folder)]
        bench.emulator = [self.qemu, "-M", *self.machine.split(), *SEMIHOSTED]
        return bench


@dataclass
class CortexM(Processor):
    flash: int = 0
    ram: int = 0x2000_0000
    cross, qemu = "arm-none-eabi-", "qemu-system-arm"

    def start_up(self, folder):
        script = (EXAMPLE / "mps2_an386.ld").read_text()
        script = script.replace("0x00000000", hex(self.flash)).replace("0x20000000", hex(self.ram))
        path = folder / f"{self.target}.ld"
        path.write_text(script)
        newlib = ["--specs=nano.specs", "-nostartfiles", "-Wl,-z,noexecstack"]
        return [*newlib, "-T", path, SOURCES / "cortex_m.c"]


class RiscV(Processor):
    cross, qemu = "riscv64-unknown-elf-", "qemu-system-riscv32"

    def start_up(self, _):
        layout = {"flash": 0x8000_0000, "flash_size": MEMORY}
        layout |= {"ram": 0x8000_0000 + MEMORY, "ram_size": MEMORY}
        picolibc = ["--specs=picolibc.specs", "--oslib=semihost", "--crt0=semihost"]
        symbols = [f"-Wl,--defsym=__{name}={value}" for name, value in layout.items()]
        return [*picolibc, *symbols, EXAMPLE / "host.c"]


PROCESSORS = {
    # QEMU's only ARMv6-M core is a Cortex-M0, which has the same instructions.
    "m0plus": CortexM(
        "thumbv6m-none-eabi",
        "-mcpu=cortex-m0plus -mthumb",
        f"microbit -global nrf51-soc.flash-size={MEMORY} -global nrf51-soc.sram-size={MEMORY}",
    ),
    "m3": CortexM("thumbv7m-none-eabi", "-mcpu=cortex-m3 -mthumb", "mps2-an385"),
    "m7": CortexM(
        "thumbv7em-none-eabihf",
        "-mcpu=cortex-m7 -mthumb -mfloat-abi=hard -mfpu=fpv5-d16",
        "mps2-an500",
        cpu="cortex-m7",
    ),
    # It starts in the secure state, which sees memory at these addresses.
    "m33": CortexM(
        "thumbv8m.main-none-eabihf",
        "-mcpu=cortex-m33 -mthumb -mfloat-abi=hard -mfpu=fpv5-sp-d16",
        "mps2-an505",
        flash=0x1000_0000,
        ram=0x3800_0000,
    ),
    # These cores lack what the targets lack, so an instruction too many traps.
    "rv32imac": RiscV(
        "riscv32imac-unknown-none-elf",
        "-march=rv32imac -mabi=ilp32",
        "virt -bios none -cpu sifive-e31",
    ),
    "rv32imafc": RiscV(
        "riscv32imafc-unknown-none-elf",
        "-march=rv32imafc -mabi=ilp32f",
        "virt -bios none -cpu sifive-e34",
    ),
}
