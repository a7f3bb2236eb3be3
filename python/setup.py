"""Builds the command and the worker into the package, with the .NET SDK. PRECESSION_PLATFORM may name another platform."""

import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:
    # Before setuptools 70.1, as in Debian 12.
    from wheel.bdist_wheel import bdist_wheel

CHECKOUT = Path(__file__).resolve().parent.parent

# .NET's names of the platforms, and Python's for the oldest systems that .NET 10 supports there.
TAGS = {
    "linux-x64": "manylinux_2_27_x86_64", "linux-arm64": "manylinux_2_27_aarch64", "osx-arm64": "macosx_14_0_arm64",
    "osx-x64": "macosx_14_0_x86_64", "win-x64": "win_amd64",
}


def chosen_platform() -> str:
    system = {"darwin": "osx", "win32": "win"}.get(sys.platform, sys.platform)
    machine = platform.machine().lower()
    processor = {"x86_64": "x64", "amd64": "x64", "aarch64": "arm64"}.get(machine, machine)
    chosen = os.environ.get("PRECESSION_PLATFORM") or f"{system}-{processor}"
    if chosen not in TAGS:
        sys.exit(f"Precession is not built for {chosen}. Its platforms are {', '.join(TAGS)}.")
    return chosen


def version() -> str:
    properties = CHECKOUT / "Directory.Build.props"
    if not properties.is_file():
        sys.exit("This folder is built only inside Precession's repository. Install from a clone, a git URL or a wheel.")
    return ElementTree.parse(properties).findtext(".//Version", "")


def publish(folder: Path) -> None:
    """Both programs go into one folder, where they share .NET and the plugins."""
    if shutil.which("dotnet") is None:
        sys.exit("Building needs the .NET 10 SDK, https://dotnet.microsoft.com/download. Install it, or use a wheel.")
    shutil.rmtree(folder, ignore_errors=True)

    # The archives' build folder, because a restore for one platform would spoil the ordinary build's.
    artifacts = CHECKOUT / "artifacts" / "archives-build"
    for project in "Host", "Python":
        code = subprocess.call([
            "dotnet", "publish", CHECKOUT / "src" / project, "-c", "Release", "--runtime", chosen_platform(), "--self-contained",
            "-o", folder, "-v", "quiet", "--disable-build-servers", f"-p:ArtifactsPath={artifacts}",
        ])
        if code != 0:
            sys.exit(f"Building src/{project} failed. The lines above say why.")


class BuildWithPrograms(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        root = Path(__file__).parent if getattr(self, "editable_mode", False) else Path(self.build_lib)
        publish(root.resolve() / "precession_gw" / "_programs")


class ForOnePlatform(Distribution):  # type: ignore[misc]
    def has_ext_modules(self) -> bool:
        return True


class WheelForAnyPython(bdist_wheel):  # type: ignore[misc]
    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", TAGS[chosen_platform()]


setup(version=version(), distclass=ForOnePlatform, cmdclass={"build_py": BuildWithPrograms, "bdist_wheel": WheelForAnyPython})
