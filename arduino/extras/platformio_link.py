"""PlatformIO runs this, in this folder, to link the archive that suits the board."""

from pathlib import Path

from SCons.Script import Import  # type: ignore[import-not-found]

Import("env")
env = globals()["env"]

# The folders are named as Arduino's tools want them: by core or chip, then by float ABI.
cpu: str = env.BoardConfig().get("build.cpu", "")
mcu: str = env.BoardConfig().get("build.mcu", "")
folder = Path("../src").resolve() / (cpu if cpu.startswith("cortex-") else mcu)
if "-mfloat-abi=hard" in env.subst("$CCFLAGS").split():
    folder /= "fpv4-sp-d16-hard"

if (folder / "libnecklace.a").is_file():
    env.Append(LIBPATH=[str(folder)], LIBS=["necklace"])
else:
    # No error, since this also runs for projects that do not use the library.
    print(f"Necklace has no archive for the {mcu}: put one from `make lib` in {folder}")
