"""Runs a script or a module with a file as its standard input, for a debugger: feed.py INPUT (SCRIPT | -m MODULE) ARGS."""

import os
import runpy
import sys

os.dup2(os.open(sys.argv[1], os.O_RDONLY), 0)
sys.stdin = open(0, encoding="utf-8", closefd=False)
words = sys.argv[2:]
while words[0].startswith("-") and words[0] != "-m":
    words.pop(0)
if words[0] == "-m":
    sys.argv, sys.path[0] = words[1:], os.getcwd()
    runpy.run_module(words[1], run_name="__main__", alter_sys=True)
else:
    sys.argv, sys.path[0] = words, os.path.dirname(os.path.abspath(words[0]))
    runpy.run_path(os.path.abspath(words[0]), run_name="__main__")
