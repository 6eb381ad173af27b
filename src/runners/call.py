"""Calls one function of a user's file with each line of JSON that it reads.

Usage: call.py FILE NAME MARKER [INPUT]

Each of its own lines starts with MARKER, so that whatever the function prints is told apart. With INPUT, the lines are
read from that file and errors are left for a debugger to catch.
"""

import importlib
import importlib.util
import json
import os
import sys
import traceback


def load(file):
    """Imports the file under its own name, as a part of its package if it is in one."""
    folder, base = os.path.split(file)
    names = [] if base == "__init__.py" else [os.path.splitext(base)[0]]
    while os.path.exists(os.path.join(folder, "__init__.py")) and folder != os.path.dirname(folder):
        folder, package = os.path.split(folder)
        names.insert(0, package)
    sys.path[:1] = [folder, os.getcwd()]
    if len(names) > 1 or base == "__init__.py":
        return importlib.import_module(".".join(names))
    spec = importlib.util.spec_from_file_location(names[0], file)
    module = importlib.util.module_from_spec(spec)
    sys.modules.setdefault(names[0], module)
    spec.loader.exec_module(module)
    return module


def plain(value):
    """What JSON does not know: NumPy's values, Shapely's shapes, fractions and iterators."""
    if hasattr(value, "tolist"):
        return value.tolist()
    if hasattr(value, "__geo_interface__"):
        return None if getattr(value, "is_empty", False) else value.__geo_interface__
    if hasattr(value, "__float__"):
        return float(value)
    return list(value) if hasattr(value, "__iter__") else repr(value)


def whole(digits):
    """JSON writes a large double as a whole number, with zeros for the digits that it does not know."""
    return int(digits) if len(digits) < 16 else float(digits)


def stack_of(error):
    trace = traceback.TracebackException.from_exception(error)
    ours = lambda frame: os.path.dirname(frame.filename) == os.path.dirname(__file__) or "importlib" in frame.filename
    trace.stack[:] = [frame for frame in trace.stack if not ours(frame)]
    text = "".join(trace.format()).rstrip()
    return text if text.startswith("Traceback") else "Traceback (most recent call last):\n" + text


def main(file, name, marker, input_file=None):
    sys.dont_write_bytecode = True
    sys.argv = [file]
    lines = open(input_file or os.dup(0), encoding="utf-8")
    out = sys.stdout if input_file else os.fdopen(os.dup(1), "w", encoding="utf-8")
    if not input_file:
        # A script that reads its own input must not take our cases.
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)

    def say(*words):
        sys.__stdout__.flush()
        print("\n" + marker + " ".join(words), file=out, flush=True)

    try:
        function = load(file)
    except (Exception, SystemExit) as error:
        return say("unusable", json.dumps("Loading its file failed.\n" + stack_of(error)))
    for part in name.split("."):
        owner, function = function, getattr(function, part, None)
    if not callable(function):
        own = [key for key, value in getattr(owner, "__dict__", {}).items() if callable(value) and key[0] != "_"]
        others = " It has " + ", ".join(own[:20]) + "." if own else ""
        return say("unusable", json.dumps(f"{os.path.basename(file)} has no function {name}.{others}"))
    say("ready")
    for line in lines:
        try:
            say("answer", json.dumps(function(json.loads(line, parse_int=whole)), default=plain))
        except (Exception, SystemExit) as error:
            if input_file:
                raise
            say("thrown", json.dumps(stack_of(error)))


if __name__ == "__main__":
    main(*sys.argv[1:])
