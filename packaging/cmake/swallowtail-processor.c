/* Leaves Rust's name for the compiler's target in the object file, for swallowtail-processor.cmake.
   The name holds a question mark where the target is not one that is known here. */

#if defined(__linux__)
#include <limits.h> /* for __GLIBC__ */
#endif

#if defined(__x86_64__) || (defined(_M_X64) && !defined(_M_ARM64EC))
#define PROCESSOR "x86_64"
#elif defined(__i386__) || defined(_M_IX86)
#define PROCESSOR "i686"
#elif (defined(__aarch64__) && !defined(__AARCH64EB__)) || defined(_M_ARM64)
#define PROCESSOR "aarch64"
#elif defined(__powerpc64__) && defined(__LITTLE_ENDIAN__)
#define PROCESSOR "powerpc64le"
#elif defined(__powerpc64__)
#define PROCESSOR "powerpc64"
#elif defined(__s390x__)
#define PROCESSOR "s390x"
#elif defined(__ARMEB__)
#define PROCESSOR "?"
#elif defined(__ARM_ARCH_6M__)
#define PROCESSOR "thumbv6m"
#elif defined(__ARM_ARCH_7M__)
#define PROCESSOR "thumbv7m"
#elif defined(__ARM_ARCH_7EM__)
#define PROCESSOR "thumbv7em"
#elif defined(__ARM_ARCH_8M_BASE__)
#define PROCESSOR "thumbv8m.base"
#elif defined(__ARM_ARCH_8M_MAIN__) || defined(__ARM_ARCH_8_1M_MAIN__)
#define PROCESSOR "thumbv8m.main"
#elif defined(__ARM_ARCH_7A__)
#define PROCESSOR "armv7"
#elif defined(__riscv) && __riscv_xlen == 64 && defined(__riscv_float_abi_double)
#define PROCESSOR "riscv64gc"
#elif defined(__riscv) && __riscv_xlen == 32 && defined(__riscv_mul) && defined(__riscv_compressed)
#if defined(__riscv_atomic) && defined(__riscv_float_abi_single)
#define PROCESSOR "riscv32imafc"
#elif defined(__riscv_atomic) && defined(__riscv_float_abi_soft)
#define PROCESSOR "riscv32imac"
#elif defined(__riscv_float_abi_soft)
#define PROCESSOR "riscv32imc"
#else
#define PROCESSOR "?"
#endif
#else
#define PROCESSOR "?"
#endif

#if defined(__ARM_PCS_VFP) && !defined(__aarch64__)
#define ABI "eabihf"
#elif defined(__arm__)
#define ABI "eabi"
#else
#define ABI ""
#endif

#if defined(_MSC_VER)
#define SYSTEM "pc-windows-msvc"
#elif defined(__MINGW32__)
#define SYSTEM "pc-windows-gnu"
#elif defined(__ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__)
#define SYSTEM "apple-darwin"
#elif defined(__FreeBSD__)
#define SYSTEM "unknown-freebsd"
#elif defined(__GLIBC__)
#define SYSTEM "unknown-linux-gnu" ABI
#elif defined(__linux__) && !defined(__ANDROID__)
#define SYSTEM "unknown-linux-musl" ABI
#elif defined(__unix__) || defined(__APPLE__)
#define SYSTEM "?"
#elif defined(__arm__)
#define SYSTEM "none-" ABI
#elif defined(__riscv)
#define SYSTEM "unknown-none-elf"
#else
#define SYSTEM "?"
#endif

/* Of the ARMv7E-M cores only the Cortex-M7 may have a double-precision unit, which is bit 3. */
#if defined(__ARM_ARCH_7EM__) && defined(__ARM_PCS_VFP) && defined(__ARM_FP) && (__ARM_FP & 8)
#define CPU "cortex-m7"
#else
#define CPU ""
#endif

extern const char swallowtail_target[];
const char swallowtail_target[] = "swallowtail_target[" PROCESSOR "-" SYSTEM "," CPU "]";
