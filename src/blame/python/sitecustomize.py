"""Blame inside a user's Python process. Python imports this at start-up, since its folder is on PYTHONPATH."""

import builtins
import glob
import importlib.machinery
import importlib.util
import os
import sys
import sysconfig

import sightline_rewrite
import sightline_runtime

HERE = os.path.dirname(os.path.abspath(__file__))
STANDARD = sysconfig.get_paths()["stdlib"] + os.sep


def is_left_alone(file):
    """Our own files, the standard library, and packages with compiled parts: their arithmetic is not in their source."""
    parts = file.split(os.sep)
    installed = [i for i, part in enumerate(parts) if part in ("site-packages", "dist-packages")]
    if not installed:
        return file.startswith(STANDARD) or os.path.dirname(file) in (HERE, os.path.dirname(HERE))
    package = os.sep.join(parts[: installed[-1] + 2])
    if package not in compiled:
        patterns = [os.path.join(glob.escape(package), *depth, "*" + ending) for depth in ([], ["*"]) for ending in (".so", ".pyd")]
        compiled[package] = any(map(glob.glob, patterns))
    return compiled[package]


def code_of(file):
    with open(file, "rb") as source:
        text = importlib.util.decode_source(source.read())
    return sightline_rewrite.compiled(text, file, sightline_runtime)


def get_code(loader, name):
    file = loader.get_filename(name)
    return usual_code(loader, name) if is_left_alone(os.path.abspath(file)) else code_of(file)


def take_over(frame, event, _):
    """The main script is not imported, so its rewritten form is run in its place just as it begins."""
    if event != "call" or frame.f_code.co_name != "<module>" or frame.f_globals.get("__name__") != "__main__":
        return
    sys.setprofile(None)
    file = frame.f_code.co_filename
    if frame.f_globals.get("__spec__") is None and os.path.isfile(file) and not is_left_alone(os.path.abspath(file)):
        exec(code_of(file), frame.f_globals)
        sys.exit()


def run_the_usual_one():
    spec = importlib.machinery.PathFinder.find_spec(__name__, [folder for folder in sys.path if os.path.abspath(folder) != HERE])
    if spec:
        spec.loader.exec_module(importlib.util.module_from_spec(spec))


compiled = {}
usual_code = importlib.machinery.SourceFileLoader.get_code
run_the_usual_one()
sightline_runtime.start(os.environ["SIGHTLINE_BLAME"], vars(builtins))
importlib.machinery.SourceFileLoader.get_code = get_code
sys.setprofile(take_over)
